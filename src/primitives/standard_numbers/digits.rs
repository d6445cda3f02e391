//! Floats as GNU Smalltalk prints them. Its digits are usually the shortest that read back equal,
//! but about one number in ten that needs them all is a digit short.

use super::floats::{exponent_of, float};
use crate::primitives::numeric;
use crate::primitives::ratio::times_power_of_two;
use crate::runtime::{Outcome, Runtime};
use crate::value::Value;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// More than a Double's text can have, even if the estimate of its magnitude is out by one.
const WORKING_DIGITS: i64 = 20;

pub fn text(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let number = float(runtime, args[0])?;
    let letter = if args[0].as_float().is_some() { 'e' } else { 'd' };
    Ok(runtime.heap.new_string(&format(number, numeric::precision(args).digits(), letter))?)
}

/// For a number with `precision` significant bits.
fn format(number: f64, precision: i64, exponent_letter: char) -> String {
    let sign = if number.is_sign_negative() { "-" } else { "" };
    match number.abs() {
        0.0 => return [sign, "0.0"].concat(),
        f64::INFINITY => return [sign, "Inf"].concat(),
        _ if number.is_nan() => return "NaN".into(),
        _ => {}
    }
    let (digits, last_place) = significant_digits(number.abs(), precision);
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(digits);
    let point = last_place + digits.len() as i64;
    let digits = digits.trim_end_matches('0');
    let zeros = |count: i64| "0".repeat(count as usize);
    if exponent_of(number).abs() > precision {
        let (first, rest) = digits.split_at(1);
        let rest = if rest.is_empty() { "0" } else { rest };
        format!("{sign}{first}.{rest}{exponent_letter}{}", point - 1)
    } else if point <= 0 {
        [sign, "0.", &zeros(-point), digits].concat()
    } else if point >= digits.len() as i64 {
        [sign, digits, &zeros(point - digits.len() as i64), ".0"].concat()
    } else {
        let (whole, fraction) = digits.split_at(point as usize);
        [sign, whole, ".", fraction].concat()
    }
}

/// The digits, and the power of ten that the last one stands for.
///
/// They end at the first that differs from those of both neighbouring floats. That one is dropped
/// if it is 0, or if the number is close to what is left; otherwise it is rounded.
fn significant_digits(number: f64, precision: i64) -> (u128, i64) {
    // The unit is a quarter of the gap to a neighbour.
    let unit = exponent_of(number) - precision - 1;
    let quarters = times_power_of_two(number, -unit) as u64;
    let last_place = number.log10() as i64 - WORKING_DIGITS;
    let at = |offset: i64| scaled(quarters.wrapping_add_signed(offset), unit, -last_place);
    let ((below, _), (own, is_exact), (above, _)) = (at(-4), at(0), at(4));

    let mut weight = 10;
    let stands_apart = |weight| ![below / weight, above / weight].contains(&(own / weight));
    while stands_apart(weight * 10) {
        weight *= 10;
    }
    let reach = if exponent_of(number) >= precision { 1 } else { 2 };
    let ((low, _), (high, is_high_exact)) = (at(-reach), at(reach));
    let shorter = own - own % (weight * 10);
    let rest = own % weight;
    let digits = if own - rest == shorter || shorter > low {
        shorter
    } else if shorter + weight * 10 < high + u128::from(!is_high_exact) {
        shorter + weight * 10
    } else if rest * 2 + u128::from(!is_exact) > weight {
        own - rest + weight
    } else {
        own - rest
    };
    (digits, last_place)
}

/// The whole part of `count * 2^twos * 10^tens`, and whether that is all of it.
fn scaled(count: u64, twos: i64, tens: i64) -> (u128, bool) {
    let twos = twos + tens;
    if (0..=30).contains(&tens) {
        let product = u128::from(count) * 5_u128.pow(tens as u32);
        let whole = if twos < 0 { product >> -twos } else { product << twos };
        return (whole, i64::from(product.trailing_zeros()) >= -twos);
    }
    let power = |fives: i64, twos: i64| BigInt::from(5).pow(fives.max(0) as u32) << twos.max(0);
    let (whole, rest) = (power(tens, twos) * count).div_rem(&power(-tens, -twos));
    (whole.to_u128().unwrap_or_default(), rest.is_zero())
}
