//! Rounding to so many decimals, or to a multiple. Each goes by the receiver's exact value, so
//! `2.675d`, which is a little less than it looks, rounds to 2.67.

use super::numeric::{self, as_fractional, double, fractional, is_integer, ratio};
use super::ratio::{Precision, Ratio, Rounding, times_power_of_two};
use super::{division, native, numeral, operands};
use crate::runtime::{ErrorKind, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use num_bigint::BigInt;

/// More decimals than the smallest Double has.
const MAX_DECIMALS: usize = 1100;

pub static PRIMITIVES: &[Primitive] = &[
    native("Rounding_NEAREST_MULTIPLE", 2, |runtime, args| {
        to_multiple(runtime, &args[1..], Rounding::Nearest)
    }),
    native("Rounding_INNER_MULTIPLE", 2, |runtime, args| {
        to_multiple(runtime, &args[1..], Rounding::TowardZero)
    }),
    native("Rounding_LOWER_MULTIPLE", 2, |runtime, args| {
        to_multiple(runtime, &args[1..], Rounding::Down)
    }),
    native("Rounding_UPPER_MULTIPLE", 2, |runtime, args| {
        to_multiple(runtime, &args[1..], Rounding::Up)
    }),
    native("Rounding_TO_DECIMALS", 2, |runtime, args| to_decimals(runtime, &args[1..])),
];

fn power_of_ten(exponent: i64) -> Ratio {
    let power = Ratio::from(BigInt::from(10).pow(exponent.unsigned_abs() as u32));
    if exponent < 0 { Ratio::from(BigInt::from(1)).over(&power) } else { power }
}

/// `round:`, which answers the receiver's kind of number, or nil for a program's own kind.
fn to_decimals(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (number, precision) = (args[0], numeric::precision(&args[..1]));
    if !numeric::is_number(number) {
        return Ok(Value::NIL);
    }
    let decimals = match as_fractional(args[1]) {
        Some(whole) if whole.fract() == 0.0 => whole as i64,
        _ => operands::integer(runtime, args[1])?,
    };
    if let Some(near) =
        as_fractional(number).and_then(|x| quickly_to_decimals(x, decimals, precision))
    {
        return Ok(fractional(precision, near));
    }
    let has_more_decimals = decimals < if is_integer(number) { 0 } else { MAX_DECIMALS as i64 };
    let Some(exact) = ratio(&runtime.heap, number).filter(|_| has_more_decimals) else {
        return Ok(number);
    };
    // Any place above the number's first digits gives zero, so a huge power is never needed.
    let bits = runtime.heap.integer(number).map_or(f64::MAX_EXP.into(), |it| it.bits() as i64);
    let scale = power_of_ten(decimals.max(-bits / 3 - 2));
    let rounded = Ratio::from(exact.times(&scale).rounded(Rounding::Nearest)).over(&scale);
    if is_integer(number) {
        return numeric::new_integer(&mut runtime.heap, &rounded.rounded(Rounding::Nearest));
    }
    Ok(fractional(precision, rounded.nearest(precision)))
}

/// Where the scale and the scaled digits are both exact, dividing them is the only rounding.
fn quickly_to_decimals(number: f64, decimals: i64, precision: Precision) -> Option<f64> {
    const SCALES: [f64; 11] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];
    let scale = SCALES.get(usize::try_from(decimals).ok()?)?;
    let scaled = number * scale;
    // A product that came out at a half may truly lie on either side of it.
    let is_sure =
        scaled.abs() < (1u64 << (precision.digits() - 1)) as f64 && scaled.fract().abs() != 0.5;
    is_sure.then(|| (scaled.round() + 0.0) / scale)
}

/// A multiple of a quantum, of the quantum's kind. Nil if both are Integers, if either is not a
/// finite number of the VM's own, or if the quantum is zero: the library deals with those.
fn to_multiple(runtime: &mut Runtime, args: &[Value], rounding: Rounding) -> Outcome {
    let (number, quantum) = (args[0], args[1]);
    let is_finite = |value| is_integer(value) || as_fractional(value).is_some_and(f64::is_finite);
    if is_integer(number) && is_integer(quantum) || !is_finite(number) || !is_finite(quantum) {
        return Ok(Value::NIL);
    }
    let (x, y) = (double(runtime, number)?, double(runtime, quantum)?);
    if y == 0.0 {
        return Ok(Value::NIL);
    }
    let exact = || ratio(&runtime.heap, number).zip(ratio(&runtime.heap, quantum));
    let exact_multiple =
        |rounding| exact().map(|(x, y)| y.times(&x.over(&y).rounded(rounding).into()));
    let quick_count = |rounding| {
        let are_exact = !number.is_large_integer() && !quantum.is_large_integer();
        division::quotient(x, y, rounding).filter(|_| are_exact)
    };
    if is_integer(quantum) {
        let quick = quick_count(rounding).and_then(|count| Value::small((count * y) as i64));
        return match quick.ok_or_else(|| exact_multiple(rounding)) {
            Ok(multiple) => Ok(multiple),
            Err(Some(multiple)) => {
                numeric::new_integer(&mut runtime.heap, &multiple.rounded(rounding))
            }
            Err(None) => Ok(Value::NIL),
        };
    }
    // A Double stays one where Floats are too coarse, or too few, to hold its neighbouring
    // multiples.
    let suits_float =
        (x / y).abs() < (1 << f32::MANTISSA_DIGITS) as f64 && x.abs() + y.abs() <= f32::MAX.into();
    let precision = numeric::precision(if suits_float { &args[1..] } else { args });
    let multiple = |rounding| {
        let is_rounded_once = suits_float || precision == Precision::Double;
        let quick = quick_count(rounding).filter(|_| is_rounded_once).map(|count| count * y + 0.0);
        let near = quick.or_else(|| Some(exact_multiple(rounding)?.nearest(precision)));
        near.map_or(Value::NIL, |near| fractional(precision, near))
    };
    // 50 * 0.1 is 5.0, so that is a multiple already, though exactly it is a little more.
    let nearest = multiple(Rounding::Nearest);
    let is_multiple =
        || numeric::order(&runtime.heap, nearest, number).is_some_and(|it| it.is_eq());
    Ok(if rounding == Rounding::Nearest || is_multiple() { nearest } else { multiple(rounding) })
}

/// `printShowingDecimalPlaces:`.
pub fn text_with_decimals(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (number, places) = (double(runtime, args[0])?, operands::size(runtime, args[1])?);
    if places > MAX_DECIMALS {
        return fail(
            ErrorKind::Error,
            format!("a number prints with at most {MAX_DECIMALS} decimals"),
        );
    }
    let whole = || numeral::shortest(&runtime.heap, args[0]).unwrap_or_default();
    let text = match is_integer(args[0]) {
        true if places > 0 => format!("{}.{}", whole(), "0".repeat(places)),
        false if number.is_finite() => with_decimals(number, places),
        _ => whole(),
    };
    Ok(runtime.heap.new_string(&text)?)
}

/// Rust breaks a tie towards the even digit; Smalltalk, away from zero.
fn with_decimals(number: f64, places: usize) -> String {
    let is_tie = times_power_of_two(number, places as i64).fract().abs() == 0.5;
    let Some(exact) = is_tie.then(|| Ratio::of(number.abs())).flatten() else {
        return format!("{number:.places$}");
    };
    let digits = exact.times(&power_of_ten(places as i64)).rounded(Rounding::Nearest);
    let digits = format!("{digits:0width$}", width = places + 1);
    let (whole, decimals) = digits.split_at(digits.len() - places);
    let (sign, point) = (if number < 0.0 { "-" } else { "" }, if places > 0 { "." } else { "" });
    format!("{sign}{whole}{point}{decimals}")
}
