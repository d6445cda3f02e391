//! Number literals: where one ends, and what it is worth.

use super::ast::Literal;
use crate::bytecode::limits::{MAX_INTEGER_EXPONENT, MAX_NUMBER_LENGTH};
use bumpalo::Bump;
use num_bigint::BigInt;

/// The length of the number that starts `text`. Letters that are not part of one, as in `3even`,
/// are left to be a selector.
pub fn length(text: &[u8]) -> usize {
    let whole = run(text, 0, u8::is_ascii_digit);

    if let Some(end) = radix_digits_end(text, whole) {
        return fraction_end(text, end);
    }
    let end = fraction_end(text, whole);
    let end = exponent_end(text, end, b'e').unwrap_or(end);
    let is_double = text.get(end) == Some(&b'd') && !text.get(end + 1).is_some_and(is_in_word);
    exponent_end(text, end, b'd').unwrap_or(end + usize::from(is_double))
}

/// As [`length`], where a number is only digits, perhaps with a point among them.
pub fn decimal_length(text: &[u8]) -> usize {
    fraction_end(text, run(text, 0, u8::is_ascii_digit))
}

fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b':' | 0x80..)
}

fn run(text: &[u8], start: usize, belongs: fn(&u8) -> bool) -> usize {
    start + text[start..].iter().take_while(|byte| belongs(byte)).count()
}

fn fraction_end(text: &[u8], start: usize) -> usize {
    match text[start..] {
        [b'.', b'0'..=b'9', ..] => run(text, start + 1, u8::is_ascii_digit),
        _ => start,
    }
}

fn exponent_end(text: &[u8], start: usize, letter: u8) -> Option<usize> {
    match text[start..].strip_prefix(&[letter])? {
        [b'0'..=b'9', ..] => Some(run(text, start + 1, u8::is_ascii_digit)),
        [b'-', b'0'..=b'9', ..] => Some(run(text, start + 2, u8::is_ascii_digit)),
        _ => None,
    }
}

fn radix_digits_end(text: &[u8], whole: usize) -> Option<usize> {
    let first = text[whole..].strip_prefix(b"r")?.first().filter(|b| b.is_ascii_alphanumeric())?;
    let end = run(text, whole + 1, u8::is_ascii_alphanumeric);
    if first.is_ascii_lowercase() {
        // `16rff` is a number, but `16rounded` and `36rem: 5` are messages.
        let radix = parse_radix(str::from_utf8(&text[..whole]).ok()?)?;
        let are_digits = text[whole + 1..end].iter().all(|&byte| char::from(byte).is_digit(radix));
        return (are_digits && text.get(end) != Some(&b':')).then_some(end);
    }
    Some(end)
}

fn parse_radix(text: &str) -> Option<u32> {
    text.parse().ok().filter(|radix| (2..=36).contains(radix))
}

/// The value of a number token, or what is wrong with it. `is_double` tells the precision of a
/// fraction that does not say.
pub fn value<'a>(
    text: &str,
    is_negative: bool,
    is_double: bool,
    arena: &'a Bump,
) -> Result<Literal<'a>, String> {
    if let Ok(small) = text.parse::<i32>() {
        return Ok(Literal::Integer(if is_negative { -small } else { small }));
    }
    if text.len() > MAX_NUMBER_LENGTH {
        return Err(format!("number too long (the limit is {MAX_NUMBER_LENGTH} characters)"));
    }
    let magnitude = if let Some((radix, digits)) = text.split_once('r') {
        let radix = parse_radix(radix).ok_or("a radix must be between 2 and 36")?;
        integer(digits, radix)?
    } else if text.contains(['.', 'd', '-']) {
        return floating(text, is_negative, is_double || text.contains('d'));
    } else if let Some((digits, exponent)) = text.split_once('e') {
        let exponent = exponent.parse().ok().filter(|&exponent| exponent <= MAX_INTEGER_EXPONENT);
        let exponent = exponent
            .ok_or_else(|| format!("exponent too large (the limit is {MAX_INTEGER_EXPONENT})"))?;
        integer(digits, 10)? * BigInt::from(10).pow(exponent)
    } else {
        integer(text, 10)?
    };
    Ok(integer_literal(&if is_negative { -magnitude } else { magnitude }, arena))
}

pub fn integer_literal<'a>(value: &BigInt, arena: &'a Bump) -> Literal<'a> {
    match i32::try_from(value) {
        Ok(small) => Literal::Integer(small),
        Err(_) => Literal::LargeInteger(arena.alloc_slice_copy(&value.to_signed_bytes_le())),
    }
}

fn integer(digits: &str, radix: u32) -> Result<BigInt, String> {
    BigInt::parse_bytes(digits.as_bytes(), radix).ok_or_else(|| {
        match digits.chars().find(|digit| !digit.is_digit(radix)) {
            Some('.') | None => "a number with a radix cannot have a fraction".to_owned(),
            Some(digit) => format!("'{digit}' is not a digit in radix {radix}"),
        }
    })
}

fn floating<'a>(text: &str, is_negative: bool, is_double: bool) -> Result<Literal<'a>, String> {
    let sign = if is_negative { "-" } else { "" };
    let text = format!("{sign}{}", text.trim_end_matches('d').replace('d', "e"));
    let malformed = |_| "a number can have only one exponent".to_owned();
    if is_double {
        let value: f64 = text.parse().map_err(malformed)?;
        let literal = value.is_finite().then_some(Literal::Double(value.to_bits()));
        literal.ok_or_else(|| "number too large for a Double".to_owned())
    } else {
        let value: f32 = text.parse().map_err(malformed)?;
        let literal = value.is_finite().then_some(Literal::Float(value.to_bits()));
        literal.ok_or_else(|| "number too large for a Float; write a Double, as in 1.5d100".into())
    }
}
