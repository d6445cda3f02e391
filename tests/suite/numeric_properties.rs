//! The numeric protocol, held to exact arithmetic on seeded random input.
//!
//! An exact value is a whole count of 2^-1074, the least Double. It is rounded by writing out all
//! its decimals for Rust to read, which shares nothing with the way that the VM rounds.

use crate::properties::{Random, Script, braces};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::float::FloatCore;
use num_traits::{Signed, Zero};
use std::fmt::{self, Display};

const PLACES: u32 = 1074;

#[derive(Clone)]
enum Number {
    Integer(BigInt),
    Float(f32),
    Double(f64),
}

/// As a literal.
impl Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Integer(integer) => write!(out, "{integer}"),
            Self::Float(float) if float.is_infinite() => {
                write!(out, "(Float infinity * {})", float.signum())
            }
            Self::Double(double) if double.is_infinite() => {
                write!(out, "(Double infinity * {})", double.signum())
            }
            Self::Float(float) => write!(out, "{float:.9e}"),
            Self::Double(double) => write!(out, "{}", format!("{double:e}").replace('e', "d")),
        }
    }
}

impl Number {
    fn exact(&self) -> BigInt {
        let (mantissa, exponent, sign) = match *self {
            Self::Integer(ref integer) => return integer << PLACES,
            Self::Float(float) => f64::from(float).integer_decode(),
            Self::Double(double) => double.integer_decode(),
        };
        (BigInt::from(mantissa) * sign) << (i32::from(exponent) + PLACES as i32 + 1) >> 1
    }

    /// The number of this kind that is nearest to `digits` times a power of ten.
    fn like_decimal(&self, digits: &BigInt, exponent: i32) -> Self {
        let text = format!("{digits}e{exponent}");
        match self {
            Self::Integer(_) if exponent < 0 => Self::Integer(digits / ten_to(-exponent)),
            Self::Integer(_) => Self::Integer(digits * ten_to(exponent)),
            Self::Float(_) => Self::Float(text.parse().unwrap()),
            Self::Double(_) => Self::Double(text.parse().unwrap()),
        }
    }

    fn like(&self, exact: &BigInt) -> Self {
        self.like_decimal(&(exact * BigInt::from(5).pow(PLACES)), -(PLACES as i32))
    }

    fn wider<'a>(&'a self, other: &'a Self) -> &'a Self {
        if matches!((self, other), (Self::Integer(_), _) | (_, Self::Double(_))) {
            other
        } else {
            self
        }
    }
}

fn ten_to(exponent: i32) -> BigInt {
    BigInt::from(10).pow(exponent as u32)
}

/// A half goes away from zero.
fn nearest_quotient(x: &BigInt, y: &BigInt) -> BigInt {
    (x.abs() * 2 + y.abs()) / (y.abs() * 2) * x.signum() * y.signum()
}

/// Short decimals, as people write them, and numbers of every size.
fn number(random: &mut Random) -> Number {
    let decimal = format!("{}e-{}", random.below(4000) as i32 - 2000, random.below(4));
    match random.below(9) {
        0 => Number::Integer(random.integer()),
        1 => Number::Integer((random.integer() << random.below(1200)) + random.below(3)),
        2 => Number::Integer(BigInt::from(random.below(200)) - 100),
        3 | 4 => Number::Float(decimal.parse().unwrap()),
        5 | 6 => Number::Double(decimal.parse().unwrap()),
        7 => Number::Float(
            Some(f32::from_bits(random.bits() as u32)).filter(|it| it.is_finite()).unwrap_or(0.5),
        ),
        _ => Number::Double(
            Some(f64::from_bits(random.bits())).filter(|it| it.is_finite()).unwrap_or(0.5),
        ),
    }
}

fn expect_number(script: &mut Script, expression: String, expected: &Number) {
    script.expect(
        format!("{{(it := {expression}) = {expected}. it class = {expected} class}}"),
        "{true. true}",
    );
}

#[test]
fn quotients_remainders_and_comparisons_of_mixed_kinds_are_exact() {
    let (mut random, mut script) = (Random(11), Script::default());
    for _ in 0..1500 {
        let (a, b) = (number(&mut random), number(&mut random));
        let (x, y) = (a.exact(), b.exact());
        let near = a.wider(&b).like(&x);
        let is_same = !near.to_string().contains("infinity") && near.exact() == x;
        script.expect(
            format!(
                "{{{a} < {b}. {a} >= {b}. {a} = {near}. {a} ~= {near} or: [{a} hash = {near} \
                hash]}}"
            ),
            braces([x < y, x >= y, is_same, true]),
        );
        if !y.is_zero() {
            script.expect(
                format!("{{{a} quo: {b}. {a} // {b}}}"),
                braces([&x / &y, x.div_floor(&y)]),
            );
            expect_number(&mut script, format!("{a} rem: {b}"), &a.wider(&b).like(&(&x % &y)));
            expect_number(
                &mut script,
                format!("{a} \\\\ {b}"),
                &a.wider(&b).like(&x.mod_floor(&y)),
            );
        }
    }
    script.check();
}

#[test]
fn rounding_to_decimals_rounds_once() {
    let (mut random, mut script) = (Random(12), Script::default());
    for _ in 0..3000 {
        let a = number(&mut random);
        let reach = [3, 3, 25, 400][random.below(4)];
        let decimals = random.below(2 * reach + 1) as i32 - reach as i32;
        let scaled = a.exact() * ten_to(decimals.max(0));
        let digits = nearest_quotient(&scaled, &(ten_to(-decimals.min(0)) << PLACES));
        expect_number(
            &mut script,
            format!("{a} round: {decimals}"),
            &a.like_decimal(&digits, -decimals),
        );
    }
    script.check();
}

#[test]
fn rounding_to_a_multiple_rounds_once() {
    let (mut random, mut script) = (Random(13), Script::default());
    for _ in 0..1200 {
        let (a, b) = (number(&mut random), number(&mut random));
        let (x, y) = (a.exact(), b.exact());
        if y.is_zero() {
            continue;
        }
        let outgrows_float =
            x.abs() >= y.abs() << 24 || x.abs() + y.abs() > Number::Float(f32::MAX).exact();
        let kind = if outgrows_float && matches!(b, Number::Float(_)) { a.wider(&b) } else { &b };
        let nearest = kind.like(&(nearest_quotient(&x, &y) * &y));
        let is_multiple = !nearest.to_string().contains("infinity") && nearest.exact() == x;
        expect_number(&mut script, format!("{a} roundTo: {b}"), &nearest);
        for (selector, count) in [
            ("truncateTo:", &x / &y),
            ("roundDownTo:", x.div_floor(&y)),
            ("roundUpTo:", x.div_ceil(&y)),
        ] {
            let expected = if is_multiple { nearest.clone() } else { kind.like(&(count * &y)) };
            expect_number(&mut script, format!("{a} {selector} {b}"), &expected);
        }
    }
    script.check();
}

#[test]
fn integers_beyond_the_range_of_doubles_have_roots_logarithms_and_products() {
    let (mut random, mut script) = (Random(14), Script::default());
    let double = Number::Double(0.0);
    for _ in 0..400 {
        let whole: BigInt = (random.integer().abs() << random.below(1800)) + random.below(3) + 2;
        // The last bit stands for whatever follows it.
        let root = (&whole << (2 * PLACES - 2)).sqrt();
        let is_inexact = root.pow(2) != &whole << (2 * PLACES - 2);
        expect_number(
            &mut script,
            format!("{whole} sqrt"),
            &double.like(&(root * 2 + u8::from(is_inexact))),
        );

        let (base, power) = (2 + random.below(30), 1 + random.below(600));
        script.expect(format!("({base} raisedTo: {power}) log: {base}"), format!("{power}.0"));
        script.expect(
            format!(
                "((({base} raisedTo: {power} * 4) raisedTo: 0.03125d) / ({base} raisedTo: \
                {power} / 8d) - 1) abs < 1d-14"
            ),
            true,
        );

        let huge = whole + (BigInt::from(1) << 1030);
        let small = Number::Double(f64::from_bits(random.bits() >> 3));
        expect_number(
            &mut script,
            format!("{huge} * {small}"),
            &double.like(&(&huge * small.exact())),
        );
    }
    script.check();
}

#[test]
fn text_is_read_straight_to_the_kind_that_is_asked_for() {
    let (mut random, mut script) = (Random(15), Script::default());
    for _ in 0..800 {
        let (whole, decimals) = (random.integer(), random.below(1000));
        let exponent = random.below(100) as i32 - 60 + [0, 0, 0, 300][random.below(4)];
        let sign = if whole.is_negative() { -1 } else { 1 };
        let digits = (whole.abs() * 1000 + decimals) * sign;
        for (selector, kind) in [
            ("asInteger", Number::Integer(BigInt::ZERO)),
            ("asFloat", Number::Float(0.0)),
            ("asDouble", Number::Double(0.0)),
        ] {
            let expression = format!("'{whole}.{decimals:03}e{exponent}' {selector}");
            expect_number(&mut script, expression, &kind.like_decimal(&digits, exponent - 3));
        }
    }
    script.check();
}

#[test]
fn loops_and_intervals_have_the_elements_that_do_not_pass_the_end() {
    let (mut random, mut script) = (Random(16), Script::default());
    for _ in 0..1200 {
        let (start, step) = (
            random.below(400) as i32 - 200,
            (1 + random.below(30) as i32) * [1, -1][random.below(2)],
        );
        let stop = start + step * (random.below(40) as i32 - 3) + [0, 0, 1][random.below(3)];
        let [start, stop, step] = [start, stop, step].map(|tenths| match random.below(4) {
            0 if tenths.abs() >= 10 => Number::Integer((tenths / 10).into()),
            0 | 1 => Number::Float(tenths as f32 / 10.0),
            _ => Number::Double(f64::from(tenths) / 10.0),
        });
        script.expect(
            format!(
                "[| all each seen | all := OrderedCollection new. seen := OrderedCollection new.
                [each := {start} + (all size * {step}). {step} > 0 ifTrue: [each <= {stop}] \
                ifFalse: [each >= {stop}]]
                    whileTrue: [all add: each].
                {start} to: {stop} by: {step} do: [:x | seen add: x].
                it := {start} to: {stop} by: {step}.
                {{seen printString = all printString. it asOrderedCollection = all. \
                it size = all size.
                it reversed = all asArray reversed. it includesAll: all. \
                (it includes: each) not}}] value"
            ),
            braces([true; 6]),
        );
    }
    script.check();
}
