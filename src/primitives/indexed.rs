//! Object: making and indexing an object of any format, and making one read-only.

use super::operands::{self, Checked, describe, wrong_type};
use super::{array, native, object, string, tagged};
use crate::heap::Format;
use crate::runtime::{ErrorKind, Intrinsic, Outcome, Primitive, Runtime, fail};
use crate::value::{ClassId, Value};

pub static PRIMITIVES: &[Primitive] = &[
    tagged("Object_Class_BASICNEW_SIZED", 1, Intrinsic::NewArray, new),
    tagged("Object_BASIC_SIZE", 0, Intrinsic::Size(Format::Values), |runtime, args| {
        Ok(Value::count(runtime.heap.length(args[0]).unwrap_or(0)))
    }),
    tagged("Object_BASIC_AT", 1, Intrinsic::At(ClassId::ARRAY), at),
    tagged("Object_BASIC_AT_PUT", 2, Intrinsic::AtPut(ClassId::ARRAY), at_put),
    native("Object_MAKE_READ_ONLY", 1, |runtime, args| {
        match args[1].as_boolean() {
            Some(true) => runtime.heap.make_read_only(args[0]),
            Some(false) if is_always_read_only(runtime, args[0]) => {
                return operands::read_only(runtime, args[0]);
            }
            Some(false) => runtime.heap.make_writable(args[0]),
            None => return wrong_type(runtime, "a Boolean", args[1]),
        }
        Ok(args[0])
    }),
    native("Object_IS_READ_ONLY", 0, |runtime, args| {
        Ok(Value::boolean(runtime.heap.header(args[0]).is_none_or(|it| it.is_read_only())))
    }),
];

fn is_always_read_only(runtime: &Runtime, value: Value) -> bool {
    runtime.heap.header(value).is_none_or(|header| header.class() == ClassId::SYMBOL)
}

fn new(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let class = operands::class(runtime, args[0])?;
    let Some(header) = runtime.class(class).instance_header(class) else {
        return object::cannot_instantiate(runtime, class);
    };
    if header.format() == Format::Fixed {
        return wrong_type(runtime, "a class of indexed objects", args[0]);
    }
    let length = operands::size(runtime, args[1])?;
    Ok(runtime.heap.new_object(header, length)?)
}

#[inline]
fn format(runtime: &Runtime, value: Value) -> Checked<Format> {
    match runtime.heap.header(value).map(|header| header.format()) {
        None | Some(Format::Fixed) => {
            fail(ErrorKind::TypeError, format!("{} is not indexed", describe(runtime, value)))
        }
        Some(format) => Ok(format),
    }
}

fn at(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    match format(runtime, args[0])? {
        Format::Text => string::at(runtime, args),
        Format::Words => Ok(Value::wrapped(array::load::<u32>(runtime, args)?.into())),
        Format::Bytes => Ok(Value::count(array::load::<u8>(runtime, args)?.into())),
        _ => array::load(runtime, args),
    }
}

fn at_put(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    match format(runtime, args[0])? {
        Format::Text => string::at_put(runtime, args),
        Format::Words => array::store(runtime, args, array::word(runtime, args[2])?),
        Format::Bytes => array::store(runtime, args, array::byte(runtime, args[2])?),
        _ => array::store(runtime, args, args[2]),
    }
}
