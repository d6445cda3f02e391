//! Class, and the Method and Primitive objects that stand for its methods.

use super::native;
use crate::heap::{Format, Header};
use crate::primitives::operands::{self, Checked, wrong_type};
use crate::runtime::{
    Diversion, ErrorKind, Message, MethodId, Origin, Outcome, Primitive, Runtime, Stop, fail,
};
use crate::value::Value;

pub const PRIMITIVES: &[Primitive] = &[
    native("Class>>name", name),
    native("Class>>fields", fields),
    native("Class>>methods", methods),
    native("Class>>hasMethod:", has_method),
    native("Method>>holder", holder),
    native("Method>>signature", signature),
    native("Method>>invokeOn:with:", invoke),
    native("Primitive>>holder", holder),
    native("Primitive>>signature", signature),
    native("Primitive>>invokeOn:with:", invoke),
];

fn name(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let name = runtime.class(operands::class(runtime, args[0])?).name.clone();
    Ok(runtime.new_symbol(&name)?)
}

fn array_of<T>(
    runtime: &mut Runtime,
    items: impl IntoIterator<Item = T>,
    make: impl Fn(&mut Runtime, T) -> Outcome,
) -> Outcome {
    let elements: Checked<Vec<Value>> = items.into_iter().map(|item| make(runtime, item)).collect();
    Ok(runtime.heap.new_array(&elements?)?)
}

fn fields(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let names = runtime.class(operands::class(runtime, args[0])?).fields.clone();
    array_of(runtime, names.iter(), |runtime, name| Ok(runtime.new_symbol(name)?))
}

fn has_method(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let class = operands::class(runtime, args[0])?;
    let selector = runtime.symbol_of(args[1]);
    Ok(Value::boolean(
        selector.is_some_and(|name| runtime.class(class).methods.contains_key(&name)),
    ))
}

/// Always the same Array. It is read-only because changing it would not change the class.
fn methods(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let class = operands::class(runtime, args[0])?;
    // SOM has no shell, so the shell's variable of the class's name is free to keep the Array.
    let name = runtime.class(class).name.clone();
    let name = runtime.intern(&name);
    let kept = runtime.workspace_binding(name);
    if !runtime.binding_value(kept).is_nil() {
        return Ok(runtime.binding_value(kept));
    }
    let mirrors = array_of(runtime, runtime.own_methods(class), new_mirror)?;
    runtime.heap.make_read_only(mirrors);
    runtime.set_variable(kept, mirrors);
    Ok(mirrors)
}

/// The method's number is a word after the object's fields, out of the program's reach.
fn new_mirror(runtime: &mut Runtime, method: MethodId) -> Outcome {
    let name = if runtime.method(method).has_body() { "Method" } else { "Primitive" };
    let class = runtime.class_named(Origin::Library, name).map_err(Stop::Compile)?;
    let Some(class) = class.filter(|&class| runtime.class(class).format == Some(Format::Fixed))
    else {
        return fail(
            ErrorKind::TypeError,
            format!("{name} must not inherit from a class that the VM backs"),
        );
    };
    let header = Header::new(class, Format::Words, runtime.class(class).fields.len());
    let mirror = runtime.heap.new_object(header, 1)?;
    runtime.heap.elements_mut(mirror).unwrap_or_default().fill(method.0);
    Ok(mirror)
}

fn method_operand(runtime: &Runtime, mirror: Value) -> Checked<MethodId> {
    match runtime.heap.elements(mirror) {
        Some(&[number]) if runtime.class(mirror.class()).format == Some(Format::Fixed) => {
            Ok(MethodId(number))
        }
        _ => wrong_type(runtime, "one of a class's methods", mirror),
    }
}

fn signature(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let selector = runtime.method(method_operand(runtime, args[0])?).selector;
    Ok(runtime.symbol_object(selector)?)
}

fn holder(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    Ok(runtime.class(runtime.method(method_operand(runtime, args[0])?).holder).object)
}

fn invoke(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (id, receiver) = (method_operand(runtime, args[0])?, args[1]);
    let arguments = operands::array(runtime, args[2])?.to_vec();
    let (holder, selector) = (runtime.method(id).holder, runtime.method(id).selector);
    if !runtime.is_kind_of(receiver, holder) {
        return wrong_type(runtime, &format!("a kind of {}", runtime.class(holder).name), receiver);
    }
    Err(Box::new(Diversion::Invoke(id, Message { receiver, selector, arguments })))
}
