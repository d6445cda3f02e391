//! Array, ByteArray and WordArray: making them, indexing them, and comparing nested Arrays.

use super::operands::{self, Checked, identity, wrong_type};
use super::printing;
use super::{native, numeric, tagged};
use crate::heap::{Element, Format, Header};
use crate::runtime::{Intrinsic, Outcome, Primitive, Runtime};
use crate::value::{ClassId, Value};
use fxhash::FxHashSet;

/// How many pairs of nested arrays are compared before it is worth watching for a cycle.
const PAIRS_BEFORE_WATCHING: usize = 64;

pub static PRIMITIVES: &[Primitive] = &[
    tagged("Array_Class_NEW", 1, Intrinsic::NewArray, |runtime, args| {
        new(runtime, args, ClassId::ARRAY)
    }),
    tagged("Array_SIZE", 0, Intrinsic::Size(Format::Values), size::<Value>),
    tagged("Array_AT", 1, Intrinsic::At(ClassId::ARRAY), load::<Value>),
    tagged("Array_AT_PUT", 2, Intrinsic::AtPut(ClassId::ARRAY), |runtime, args| {
        store(runtime, args, args[2])
    }),
    native("Array_DIFFERENCES", 1, differences),
    native("Array_PIECES", 1, printing::pieces),
    native("ByteArray_Class_NEW", 1, |runtime, args| new(runtime, args, ClassId::BYTE_ARRAY)),
    tagged("ByteArray_SIZE", 0, Intrinsic::Size(Format::Bytes), size::<u8>),
    tagged("ByteArray_AT", 1, Intrinsic::At(ClassId::BYTE_ARRAY), |runtime, args| {
        Ok(Value::count(load::<u8>(runtime, args)?.into()))
    }),
    tagged("ByteArray_AT_PUT", 2, Intrinsic::AtPut(ClassId::BYTE_ARRAY), |runtime, args| {
        let element = byte(runtime, args[2])?;
        store(runtime, args, element)
    }),
    native("ByteArray_UTF8_DECODED", 0, |runtime, args| {
        let text = String::from_utf8_lossy(elements(runtime, args[0])?).into_owned();
        Ok(runtime.heap.new_string(&text)?)
    }),
    native("WordArray_Class_NEW", 1, |runtime, args| new(runtime, args, ClassId::WORD_ARRAY)),
    tagged("WordArray_SIZE", 0, Intrinsic::Size(Format::Words), size::<u32>),
    native("WordArray_AT", 1, |runtime, args| {
        Ok(Value::wrapped(load::<u32>(runtime, args)?.into()))
    }),
    native("WordArray_AT_PUT", 2, |runtime, args| {
        let element = word(runtime, args[2])?;
        store(runtime, args, element)
    }),
];

/// The header of an instance of `class`, which must be `kind` or below it.
pub fn instance_header(runtime: &Runtime, class: Value, kind: ClassId) -> Checked<Header> {
    let id = operands::class(runtime, class)?;
    match runtime.class(id).instance_header(id) {
        Some(header) if runtime.inherits(id, kind) => Ok(header),
        None => super::object::cannot_instantiate(runtime, id),
        Some(_) => {
            wrong_type(runtime, &format!("{} or a subclass", runtime.class(kind).name), class)
        }
    }
}

fn new(runtime: &mut Runtime, args: &[Value], kind: ClassId) -> Outcome {
    let header = instance_header(runtime, args[0], kind)?;
    let length = operands::size(runtime, args[1])?;
    Ok(runtime.heap.new_object(header, length)?)
}

#[inline]
pub fn elements<T: Element>(runtime: &Runtime, value: Value) -> Checked<&[T]> {
    let expected = match T::FORMAT {
        Format::Bytes => "a ByteArray",
        Format::Words => "a WordArray",
        _ => "an Array",
    };
    runtime.heap.elements(value).map_or_else(|| wrong_type(runtime, expected, value), Ok)
}

pub fn size<T: Element>(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    Ok(Value::count(elements::<T>(runtime, args[0])?.len()))
}

pub fn load<T: Element>(runtime: &mut Runtime, args: &[Value]) -> Checked<T> {
    let elements = elements::<T>(runtime, args[0])?;
    Ok(elements[operands::offset(runtime, args[1], elements.len())?])
}

/// `at:put:`, given the last argument as an element.
#[inline]
pub fn store<T: Element>(runtime: &mut Runtime, args: &[Value], element: T) -> Outcome {
    let offset = operands::offset(runtime, args[1], elements::<T>(runtime, args[0])?.len())?;
    match runtime.heap.elements_mut(args[0]) {
        Some(elements) => elements[offset] = element,
        None => return operands::read_only(runtime, args[0]),
    }
    Ok(args[2])
}

pub fn byte(runtime: &Runtime, value: Value) -> Checked<u8> {
    let byte = value.as_small().and_then(|small| small.try_into().ok());
    byte.map_or_else(|| wrong_type(runtime, "an Integer from 0 to 255", value), Ok)
}

pub fn word(runtime: &Runtime, value: Value) -> Checked<u32> {
    let word = value.as_small().and_then(|small| small.try_into().ok());
    word.map_or_else(|| wrong_type(runtime, "an Integer from 0 to 4294967295", value), Ok)
}

/// Compares two Arrays and those nested in them, to any depth and through any cycle. Answers nil
/// if they differ, or else the pairs of elements, laid end to end, for which `=` must decide.
fn differences(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (mut waiting, mut undecided) = (Vec::new(), Vec::new());
    let (mut seen, mut pairs) = (FxHashSet::default(), 0);
    let mut next = Some((args[0], args[1]));
    while let Some((left, right)) = next {
        let (left, right) = (operands::array(runtime, left)?, operands::array(runtime, right)?);
        if left.len() != right.len() {
            return Ok(Value::NIL);
        }
        for (&a, &b) in left.iter().zip(right) {
            if a == b && (a.is_small() || !numeric::is_number(a)) {
                continue;
            } else if a.is_small() && b.is_small() {
                return Ok(Value::NIL);
            } else if (a.class(), b.class()) != (ClassId::ARRAY, ClassId::ARRAY) {
                undecided.extend([a, b]);
            } else if pairs < PAIRS_BEFORE_WATCHING || seen.insert((identity(a), identity(b))) {
                pairs += 1;
                waiting.push((a, b));
            }
        }
        next = waiting.pop();
    }
    Ok(runtime.heap.new_array(&undecided)?)
}
