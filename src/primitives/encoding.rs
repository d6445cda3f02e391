//! Encoding: between characters and the bytes of UTF-8, UTF-16 or UTF-32.
//!
//! Each primitive is given the bytes in a code unit, and whether the most significant comes first.

use super::native;
use super::operands::{self, Checked};
use crate::runtime::{Outcome, Primitive, Runtime};
use crate::value::Value;

pub static PRIMITIVES: &[Primitive] =
    &[native("Encoding_ENCODE", 3, encode), native("Encoding_DECODE", 3, decode)];

fn form(runtime: &Runtime, args: &[Value]) -> Checked<(usize, bool)> {
    Ok((operands::size(runtime, args[2])?, args[3] == Value::boolean(true)))
}

fn encode(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (text, (width, is_big_endian)) = (operands::text(runtime, args[1])?, form(runtime, args)?);
    let mut bytes: Vec<u8> = match width {
        2 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        4 => text.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
        _ => return Ok(runtime.heap.new_byte_string(text.as_bytes())?),
    };
    if is_big_endian {
        bytes.chunks_mut(width).for_each(<[u8]>::reverse);
    }
    Ok(runtime.heap.new_byte_string(&bytes)?)
}

/// Answers a String, or else whether the bytes were merely cut short.
fn decode(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (bytes, (width, is_big_endian)) =
        (operands::bytes(runtime, args[1])?, form(runtime, args)?);
    let unit = |bytes: &[u8]| {
        let push = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        if is_big_endian { bytes.iter().fold(0, push) } else { bytes.iter().rfold(0, push) }
    };
    let text: Result<String, bool> = match width {
        2 | 4 if bytes.len() % width != 0 => Err(true),
        2 => char::decode_utf16(bytes.chunks(2).map(|pair| unit(pair) as u16))
            .map(|character| character.or(Err(false)))
            .collect(),
        4 => bytes.chunks(4).map(|four| char::from_u32(unit(four)).ok_or(false)).collect(),
        _ => str::from_utf8(&bytes).map(str::to_owned).map_err(|error| error.error_len().is_none()),
    };
    match text {
        Ok(text) => Ok(runtime.heap.new_string(&text)?),
        Err(is_cut_short) => Ok(Value::boolean(is_cut_short)),
    }
}
