//! Strings as GNU Smalltalk has them: bytes, of which only those of ASCII are letters.

use super::native;
use super::operands::{bytes, code_points};
use crate::heap::Text;
use crate::runtime::{Outcome, Primitive, Runtime};
use crate::value::{ClassId, Value};

pub static PRIMITIVES: &[Primitive] = &[
    native("CharacterArray_COMPARE_FOLDED", 1, compare_folded),
    native("CharacterArray_UPPERCASE", 0, |runtime, args| {
        let text = bytes(runtime, args[0])?.to_ascii_uppercase();
        Ok(runtime.heap.new_byte_string(&text)?)
    }),
    native("CharacterArray_LOWERCASE", 0, |runtime, args| {
        let text = bytes(runtime, args[0])?.to_ascii_lowercase();
        Ok(runtime.heap.new_byte_string(&text)?)
    }),
    native("CharacterArray_BYTES", 0, |runtime, args| {
        let copy = bytes(runtime, args[0])?.into_owned();
        Ok(runtime.heap.new_indexed(ClassId::BYTE_ARRAY, &copy)?)
    }),
    native("CharacterArray_IS_INTERNED", 0, |runtime, args| {
        let name = code_points(runtime, args[0])?.to_utf8();
        Ok(Value::boolean(runtime.existing_symbol(&name).is_some()))
    }),
];

/// The difference of the first characters that differ in more than case, or else of the sizes.
fn compare_folded(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (left, right) = (code_points(runtime, args[0])?, code_points(runtime, args[1])?);
    let difference = match (left, right) {
        (Text::Narrow(left), Text::Narrow(right)) => {
            first_difference(left.iter().zip(right).map(|(&a, &b)| (a.into(), b.into())))
        }
        _ => first_difference(left.codes().zip(right.codes())),
    };
    Ok(Value::wrapped(difference.unwrap_or(left.len() as i64 - right.len() as i64)))
}

#[inline]
fn first_difference(pairs: impl Iterator<Item = (u32, u32)>) -> Option<i64> {
    let fold = |code: u32| u8::try_from(code).map_or(code, |byte| byte.to_ascii_lowercase().into());
    pairs
        .filter(|(a, b)| a != b)
        .map(|(a, b)| i64::from(fold(a)) - i64::from(fold(b)))
        .find(|&difference| difference != 0)
}
