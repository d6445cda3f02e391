//! Numbers as text.

use crate::heap::Heap;
use crate::value::Value;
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
