//! Arithmetic on the library's Fractions, among which an Integer counts as one over 1.

use crate::heap::Heap;
use crate::primitives::gcd;
use crate::primitives::numeric::{self, big, is_integer};
use crate::primitives::operands::Checked;
use crate::primitives::ratio::{Precision, Ratio};
use crate::runtime::{Arithmetic, ErrorKind, Origin, Outcome, Runtime, fail};
use crate::value::{ClassId, Value};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use std::cmp::Ordering;

const CLASS_NAME: &str = "Fraction";

#[derive(Clone, Copy)]
pub struct Parts {
    numerator: Value,
    /// Positive.
    denominator: Value,
    /// `None` for an Integer.
    class: Option<ClassId>,
}

/// `None` for any other object, and for a Fraction whose fields a program has spoilt.
pub fn parts(runtime: &Runtime, number: Value) -> Option<Parts> {
    if is_integer(number) {
        return Some(Parts { numerator: number, denominator: Value::count(1), class: None });
    }
    let &[numerator, denominator] = runtime.heap.fields(number).first_chunk()?;
    let is_positive = match denominator.as_small() {
        Some(small) => small > 0,
        None => !runtime.heap.large_integer_digits(denominator)?.0,
    };
    let mut classes =
        std::iter::successors(Some(number.class()), |&id| runtime.class(id).superclass);
    let class = classes.find(|&id| &*runtime.class(id).name == CLASS_NAME)?;
    (is_positive && is_integer(numerator) && runtime.class(class).is_library()).then_some(Parts {
        numerator,
        denominator,
        class: Some(class),
    })
}

impl Parts {
    pub fn is_zero(self) -> bool {
        self.numerator == Value::count(0)
    }

    pub fn nearest(self, runtime: &Runtime, precision: Precision) -> Option<f64> {
        if let (Some([top, bottom]), Precision::Double) = (self.small(), precision) {
            return Some(top as i64 as f64 / bottom as i64 as f64);
        }
        let [top, bottom] = self.large(runtime).ok()?.map(Ratio::from);
        let near = top.over(&bottom).nearest(precision);
        Some(if precision == Precision::Single { (near as f32).into() } else { near })
    }

    /// Wide enough for any sum of products of small integers.
    fn small(self) -> Option<[i128; 2]> {
        Some([self.numerator.as_small()?.into(), self.denominator.as_small()?.into()])
    }

    fn large(self, runtime: &Runtime) -> Checked<[BigInt; 2]> {
        Ok([big(runtime, self.numerator)?, big(runtime, self.denominator)?])
    }
}

trait Whole: Integer + Signed + Clone {
    fn common_divisor(&self, other: &Self) -> Self;
    fn over(&self, divisor: &Self) -> Self;
    fn to_value(&self, heap: &mut Heap) -> Outcome;
}

/// Dividing all 128 bits is a call to a slow routine, and is seldom needed.
impl Whole for i128 {
    fn common_divisor(&self, other: &Self) -> Self {
        let narrow = |number: &Self| u64::try_from(number.unsigned_abs()).ok();
        match narrow(self).zip(narrow(other)) {
            Some((x, y)) if x == 1 || y == 1 => 1,
            Some((x, y)) => x.gcd(&y).into(),
            None => self.gcd(other),
        }
    }

    fn over(&self, divisor: &Self) -> Self {
        let narrow = i64::try_from(*self).ok().zip(i64::try_from(*divisor).ok());
        narrow.and_then(|(x, y)| x.checked_div(y)).map_or_else(|| self / divisor, Self::from)
    }

    fn to_value(&self, heap: &mut Heap) -> Outcome {
        Ok(heap.new_i128(*self)?)
    }
}

impl Whole for BigInt {
    fn common_divisor(&self, other: &Self) -> Self {
        gcd::of_large(self.clone(), other.clone())
    }

    fn over(&self, divisor: &Self) -> Self {
        self / divisor
    }

    fn to_value(&self, heap: &mut Heap) -> Outcome {
        numeric::new_integer(heap, self)
    }
}

/// A sum, a difference, a product, or a quotient by what is not zero.
pub fn combine(runtime: &mut Runtime, operation: Arithmetic, x: Parts, y: Parts) -> Outcome {
    let (class, stays_fraction) = (x.class.or(y.class), stays_fraction(runtime, operation, x, y));
    if let Some((x, y)) = x.small().zip(y.small()) {
        return new_number(runtime, class, stays_fraction, in_lowest_terms(operation, x, y));
    }
    let (x, y) = (x.large(runtime)?, y.large(runtime)?);
    new_number(runtime, class, stays_fraction, in_lowest_terms(operation, x, y))
}

/// Whether a whole result is a Fraction over 1. Programs print it so, as in GNU Smalltalk. An
/// Integer that the optimiser's instructions can divide never gives one.
fn stays_fraction(runtime: &Runtime, operation: Arithmetic, x: Parts, y: Parts) -> bool {
    let order = |a, b| numeric::order(&runtime.heap, a, b);
    let is_divisor_negative = || order(y.numerator, Value::count(0)) == Some(Ordering::Less);
    if x.class.or(y.class).is_none() {
        return runtime.heap.i64(x.numerator).is_none()
            && (is_divisor_negative() || runtime.heap.same(x.numerator, y.numerator));
    }
    match operation {
        Arithmetic::Add | Arithmetic::Subtract => x.denominator == Value::count(1),
        Arithmetic::Multiply => x.is_zero() || y.is_zero(),
        _ => x.is_zero() || is_divisor_negative(),
    }
}

/// Cancels before it multiplies, which keeps the divisors to be found short.
fn in_lowest_terms<T: Whole>(operation: Arithmetic, [a, b]: [T; 2], [c, d]: [T; 2]) -> [T; 2] {
    match operation {
        Arithmetic::Add => {
            let shared = b.common_divisor(&d);
            let (b_only, d_only) = (b.over(&shared), d.over(&shared));
            let sum = a * d_only + c * b_only.clone();
            let common = sum.common_divisor(&shared);
            [sum.over(&common), b_only * d.over(&common)]
        }
        Arithmetic::Subtract => in_lowest_terms(Arithmetic::Add, [a, b], [-c, d]),
        Arithmetic::Multiply => {
            let (first, second) = (a.common_divisor(&d), c.common_divisor(&b));
            [a.over(&first) * c.over(&second), b.over(&second) * d.over(&first)]
        }
        _ => in_lowest_terms(Arithmetic::Multiply, [a, b], [d * c.signum(), c.abs()]),
    }
}

fn new_number<T: Whole>(
    runtime: &mut Runtime,
    class: Option<ClassId>,
    stays_fraction: bool,
    [numerator, denominator]: [T; 2],
) -> Outcome {
    if denominator.is_one() && !stays_fraction {
        return numerator.to_value(&mut runtime.heap);
    }
    let class = class.or_else(|| {
        let object = runtime.global(Origin::Library, CLASS_NAME)?;
        runtime.as_class(object)
    });
    let header = class.and_then(|class| runtime.class(class).instance_header(class));
    let Some(header) = header.filter(|header| header.fields() >= 2) else {
        return fail(ErrorKind::Error, "this dialect has no Fractions");
    };
    let heap = &mut runtime.heap;
    let fields = [numerator.to_value(heap)?, denominator.to_value(heap)?];
    let fraction = heap.new_object(header, 0)?;
    heap.fields_mut(fraction)[..2].copy_from_slice(&fields);
    Ok(fraction)
}

pub fn order(runtime: &Runtime, x: Parts, y: Parts) -> Checked<Ordering> {
    if let Some(([a, b], [c, d])) = x.small().zip(y.small()) {
        return Ok((a * d).cmp(&(c * b)));
    }
    let ([a, b], [c, d]) = (x.large(runtime)?, y.large(runtime)?);
    Ok((a * d).cmp(&(c * b)))
}
