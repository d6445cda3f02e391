//! Numbers as text, and back.

use super::numeric::{self, MAX_INTEGER_BITS};
use crate::heap::Heap;
use crate::runtime::Outcome;
use crate::value::Value;
use num_bigint::BigInt;
use std::fmt::Debug;

/// The shortest text that reads back equal. `None` if the value is not a number.
pub fn shortest(heap: &Heap, value: Value) -> Option<String> {
    if let Some(integer) = value.as_small() {
        Some(integer.to_string())
    } else if let Some(float) = value.as_float() {
        Some(shortest_fractional(float))
    } else if let Some(double) = value.as_double() {
        Some(shortest_fractional(double))
    } else {
        heap.integer(value).map(|integer| integer.to_string())
    }
}

/// Always with a point, which tells it from an Integer.
fn shortest_fractional(number: impl Debug) -> String {
    let text = format!("{number:?}");
    match text.split_once('e') {
        Some((digits, exponent)) if !digits.contains('.') => format!("{digits}.0e{exponent}"),
        _ if text.ends_with("inf") => text.replace("inf", "Infinity"),
        _ => text,
    }
}

/// What `asString` answers: a Float is rounded to five decimals.
pub fn plain(heap: &Heap, value: Value) -> Option<String> {
    let Some(float) = value.as_float().filter(|float| float.is_finite()) else {
        return shortest(heap, value);
    };
    let text = format!("{float:.5}");
    let text = text.trim_end_matches('0').trim_end_matches('.');
    Some(if text == "-0" && float != 0.0 { "0" } else { text }.into())
}

/// An Integer, or a Double if there is a point or an exponent. Nil if the text is no number.
pub fn parse(heap: &mut Heap, text: &str) -> Outcome {
    let text = text.trim();
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let sign = &text[..text.len() - unsigned.len()];
    if let Some((radix, digits)) = unsigned.split_once('r') {
        return match radix.parse() {
            Ok(radix @ 2..=36) => parse_integer(heap, &format!("{sign}{digits}"), radix),
            _ => Ok(Value::NIL),
        };
    }
    if unsigned.bytes().all(|byte| byte.is_ascii_digit()) {
        return parse_integer(heap, text, 10);
    }
    let is_numeral = unsigned.starts_with(|first: char| first.is_ascii_digit() || first == '.');
    if !is_numeral && !matches!(unsigned, "Infinity" | "NaN") {
        return Ok(Value::NIL);
    }
    let text = text.strip_suffix('d').unwrap_or(text).replace('d', "e");
    Ok(text.parse().map_or(Value::NIL, Value::double))
}

/// A sign and digits in a radix from 2 to 36, or nil.
pub fn parse_integer(heap: &mut Heap, text: &str, radix: u32) -> Outcome {
    if let Ok(number) = i128::from_str_radix(text, radix) {
        return Ok(heap.new_i128(number)?);
    }
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    if !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Ok(Value::NIL);
    }
    let bits = digits.len().min(MAX_INTEGER_BITS as usize + 1) as f64 * f64::from(radix).log2();
    numeric::check_bits(bits as u64)?;
    match BigInt::parse_bytes(text.as_bytes(), radix) {
        Some(number) => Ok(heap.new_integer(&number)?),
        None => Ok(Value::NIL),
    }
}
