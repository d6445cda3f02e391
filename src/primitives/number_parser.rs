//! The numbers that Strings spell.

use super::numeric::{self, MAX_INTEGER_BITS};
use crate::heap::Heap;
use crate::runtime::Outcome;
use crate::value::Value;
use num_bigint::BigInt;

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
