//! Object: its fields, and sends by selector.

use super::{class_name, native, symbol_operand};
use crate::heap::WORD;
use crate::primitives::operands::{self, wrong_type};
use crate::runtime::{Diversion, ErrorKind, Message, Outcome, Primitive, Runtime, fail};
use crate::value::Value;

pub const PRIMITIVES: &[Primitive] = &[
    native("Object>>objectSize", object_size),
    native("Object>>respondsTo:", responds_to),
    native("Object>>perform:", |runtime, args| perform(runtime, args, None, None)),
    native("Object>>perform:withArguments:", |runtime, args| {
        perform(runtime, args, Some(args[2]), None)
    }),
    native("Object>>perform:inSuperclass:", |runtime, args| {
        perform(runtime, args, None, Some(args[2]))
    }),
    native("Object>>perform:withArguments:inSuperclass:", |runtime, args| {
        perform(runtime, args, Some(args[2]), Some(args[3]))
    }),
    native("Object>>instVarAt:put:", field_at_put),
    native("Object>>instVarNamed:", field_named),
    native("Object>>inspect", inspect),
];

/// In bytes. One word for a value that programs cannot look into.
fn object_size(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let length = runtime.heap.length(args[0]).unwrap_or(0);
    Ok(Value::count(runtime.heap.header(args[0]).map_or(1, |header| header.words(length)) * WORD))
}

fn responds_to(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let method =
        runtime.symbol_of(args[1]).and_then(|selector| runtime.lookup(args[0].class(), selector));
    Ok(Value::boolean(method.is_some()))
}

fn perform(
    runtime: &mut Runtime,
    args: &[Value],
    arguments: Option<Value>,
    ancestor: Option<Value>,
) -> Outcome {
    let (receiver, selector) = (args[0], symbol_operand(runtime, args[1])?);
    let arguments =
        arguments.map_or(Ok(&[][..]), |array| operands::array(runtime, array))?.to_vec();
    let message = Message { receiver, selector, arguments };
    let Some(ancestor) = ancestor else { return Err(Box::new(Diversion::Send(message))) };
    let ancestor = operands::class(runtime, ancestor)?;
    if !runtime.is_kind_of(receiver, ancestor) {
        return wrong_type(
            runtime,
            &format!("a kind of {}", runtime.class(ancestor).name),
            receiver,
        );
    }
    Err(Box::new(Diversion::SendFrom(ancestor, message)))
}

fn field_at_put(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let offset = operands::offset(runtime, args[1], runtime.heap.fields(args[0]).len())?;
    runtime.heap.fields_mut(args[0])[offset] = args[2];
    Ok(args[0])
}

fn named_fields(runtime: &Runtime, object: Value) -> impl Iterator<Item = (&String, &Value)> {
    runtime.class(object.class()).fields.iter().zip(runtime.heap.fields(object))
}

fn field_named(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let wanted = symbol_operand(runtime, args[1])?;
    let wanted = &**runtime.name(wanted);
    // A subclass's field hides an inherited one of the same name.
    match named_fields(runtime, args[0]).filter(|(name, _)| *name == wanted).last() {
        Some((_, &value)) => Ok(value),
        None => fail(
            ErrorKind::Error,
            format!("{} has no field {wanted}", class_name(runtime, args[0])),
        ),
    }
}

/// Prints the receiver's class, and the class of what each field holds.
fn inspect(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let describe = |value: Value| format!("instance of {}\n", class_name(runtime, value));
    let fields = named_fields(runtime, args[0])
        .map(|(name, &value)| format!("  {name}: {}", describe(value)));
    let report: String = std::iter::once(describe(args[0])).chain(fields).collect();
    runtime.console.write(&report)?;
    Ok(args[0])
}
