//! Behavior: making a class while the program runs, and its class variables.

use super::native;
use super::operands::{self, Checked};
use crate::bytecode::{self, ClassKind};
use crate::heap::Format;
use crate::runtime::{
    BindingId, ErrorKind, LoadOptions, Origin, Outcome, Primitive, Runtime, fail,
};
use crate::value::{ClassId, Value};

pub static PRIMITIVES: &[Primitive] = &[
    native("Behavior_CREATE", 3, create),
    native("Behavior_IS_LIBRARY", 0, |runtime, args| {
        Ok(Value::boolean(runtime.class(operands::class(runtime, args[0])?).is_library()))
    }),
    native("Behavior_FORMAT", 0, |runtime, args| {
        Ok(match runtime.class(operands::class(runtime, args[0])?).format {
            None | Some(Format::Fixed) => Value::NIL,
            Some(Format::Values) => runtime.new_symbol("pointer")?,
            Some(Format::Words) => runtime.new_symbol("word")?,
            Some(Format::Bytes) => runtime.new_symbol("byte")?,
            Some(Format::Text) => runtime.new_symbol("character")?,
        })
    }),
    native("Behavior_VARIABLE_NAMES", 0, |runtime, args| {
        let class = instance_side(runtime, args[0])?;
        let variables = runtime.class(class).variables.clone().into_iter();
        let names: Result<Vec<Value>, _> =
            variables.map(|it| runtime.symbol_object(it.0)).collect();
        Ok(runtime.heap.new_array(&names?)?)
    }),
    native("Behavior_VARIABLE_AT", 1, |runtime, args| {
        variable(runtime, args).map(|binding| runtime.binding_value(binding))
    }),
    native("Behavior_VARIABLE_AT_PUT", 2, |runtime, args| {
        variable(runtime, args).map(|binding| runtime.set_variable(binding, args[2]))?;
        Ok(args[2])
    }),
    native("Behavior_REMOVE_VARIABLE", 1, |runtime, args| {
        let (class, name) = (instance_side(runtime, args[0])?, operands::symbol(runtime, args[1])?);
        runtime.remove_class_variable(class, name);
        Ok(args[0])
    }),
];

fn instance_side(runtime: &mut Runtime, class: Value) -> Checked<ClassId> {
    let class = operands::class(runtime, class)?;
    runtime.ensure_loaded(class);
    Ok(runtime.class(class).instance_side.unwrap_or(class))
}

/// The receiver's own class variable that the first argument names. It is added if it is missing.
fn variable(runtime: &mut Runtime, args: &[Value]) -> Checked<BindingId> {
    let (class, name) = (instance_side(runtime, args[0])?, operands::symbol(runtime, args[1])?);
    Ok(runtime.add_class_variable(class, name))
}

/// A class with no methods, from its name, its superclass or nil, and its fields' names. No global
/// holds it yet.
fn create(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let name = operands::text(runtime, args[1])?;
    let superclass = (!args[2].is_nil()).then(|| operands::class(runtime, args[2])).transpose()?;
    if superclass.is_some_and(|class| runtime.class(class).instance_side.is_some()) {
        return fail(ErrorKind::Error, "a metaclass cannot be a class's superclass");
    }
    let fields = operands::array(runtime, args[3])?.iter();
    let fields = fields.map(|&field| operands::text(runtime, field)).collect::<Checked<_>>()?;
    let code = bytecode::Class { name, fields, ..Default::default() };
    let module = runtime.new_module(code, Origin::Program, Vec::new());
    match runtime.make_class(&module, None, superclass, Vec::new(), LoadOptions::default()) {
        Ok(class) => {
            runtime.publish(class, ClassKind::Definition);
            Ok(runtime.class(class).object)
        }
        Err(error) => fail(ErrorKind::Error, error.message().to_owned()),
    }
}
