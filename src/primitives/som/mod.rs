//! SOM's primitives. A method `selector = primitive` in a class gets the one named
//! `Class>>selector`, or `Class class>>selector` on the class side.

mod collection;
mod mirror;
mod number;
mod object;
mod string;
mod system;

use super::operands::{self, Checked, wrong_type};
use crate::runtime::{
    Action, Control, ErrorKind, Intrinsic, NativeFn, Outcome, Primitive, Runtime, Symbol, fail,
};
use crate::value::{ClassId, Value};

/// The primitives that do just what one of the `.st` library's does.
const SHARED: &[(&str, &str)] = &[
    ("Array class>>new:", "Array_Class_NEW"),
    ("Array>>at:", "Array_AT"),
    ("Array>>length", "Array_SIZE"),
    ("Class>>new", "Object_Class_BASICNEW"),
    ("Class>>selectors", "Class_SELECTORS"),
    ("Class>>superclass", "Class_SUPERCLASS"),
    ("Double>><", "Double_LT"),
    ("Double>><>", "Double_NE"),
    ("Double>>=", "Double_EQ"),
    ("Double>>asInteger", "Number_TRUNCATED"),
    ("Double>>cos", "Number_COS"),
    ("Double>>round", "Number_ROUNDED"),
    ("Double>>sin", "Number_SIN"),
    ("Double>>sqrt", "Number_SQRT"),
    ("Integer>>&", "Integer_BIT_AND"),
    ("Integer>><", "Integer_LT"),
    ("Integer>><<", "Integer_SHIFT_LEFT"),
    ("Integer>><>", "Integer_NE"),
    ("Integer>>=", "Integer_EQ"),
    ("Integer>>bitXor:", "Integer_BIT_XOR"),
    ("Integer>>~=", "Integer_NE"),
    ("Object>>==", "Object_SAME"),
    ("Object>>class", "Object_CLASS"),
    ("Object>>halt", "Object_HALT"),
    ("Object>>hashcode", "Object_HASH"),
    ("Object>>instVarAt:", "Object_INST_VAR_AT"),
    ("String>>=", "String_EQ"),
    ("String>>asSymbol", "String_ASSYMBOL"),
    ("String>>concatenate:", "String_APPEND"),
    ("String>>hashcode", "String_HASH"),
    ("String>>length", "String_SIZE"),
];

static TABLES: [&[Primitive]; 7] = [
    BLOCK_PRIMITIVES,
    collection::PRIMITIVES,
    mirror::PRIMITIVES,
    number::PRIMITIVES,
    object::PRIMITIVES,
    string::PRIMITIVES,
    system::PRIMITIVES,
];

const BLOCK_PRIMITIVES: &[Primitive] = &[
    control("Block>>value", Control::Evaluate),
    control("Block>>restart", Control::Restart),
    control("Block1>>value", Control::Evaluate),
    control("Block2>>value:", Control::Evaluate),
    control("Block3>>value:with:", Control::Evaluate),
];

/// A class may declare a primitive that only some other VM has, and still be of use without it.
static MISSING: Primitive = Primitive { arity: None, ..native("missing", missing) };

pub fn named(name: &str) -> &'static Primitive {
    let found = match SHARED.iter().find(|entry| entry.0 == name) {
        Some((_, shared)) => super::named(shared),
        None => TABLES.iter().copied().flatten().find(|primitive| primitive.name == name),
    };
    found.unwrap_or(&MISSING)
}

fn missing(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let class = class_name(runtime, args[0]);
    fail(ErrorKind::Error, format!("this VM does not have the primitive that {class} declares"))
}

/// The number of arguments that the selector at the end of a primitive's name takes.
const fn arity(name: &str) -> u8 {
    let mut rest = name.as_bytes();
    let mut count =
        matches!(rest, [.., last] if last.is_ascii_punctuation() && *last != b':') as u8;
    while let [first, others @ ..] = rest {
        count += (*first == b':') as u8;
        rest = others;
    }
    count
}

const fn with_action(name: &'static str, action: Action) -> Primitive {
    Primitive { name, arity: Some(arity(name)), action, intrinsic: None }
}

const fn control(name: &'static str, control: Control) -> Primitive {
    with_action(name, Action::Control(control))
}

const fn native(name: &'static str, function: NativeFn) -> Primitive {
    with_action(name, Action::Native(function))
}

const fn tagged(name: &'static str, intrinsic: Intrinsic, function: NativeFn) -> Primitive {
    Primitive { intrinsic: Some(intrinsic), ..native(name, function) }
}

fn class_name(runtime: &Runtime, value: Value) -> &str {
    &runtime.class(runtime.visible_class(value)).name
}

/// SOM takes no String in a Symbol's place.
fn symbol_operand(runtime: &mut Runtime, value: Value) -> Checked<Symbol> {
    match value.class() {
        ClassId::SYMBOL => operands::symbol(runtime, value),
        _ => wrong_type(runtime, "a Symbol", value),
    }
}

#[cfg(test)]
mod tests;
