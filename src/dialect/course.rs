//! The dialect of `.st` files. Every failure becomes a message to the library, which signals it.

use crate::compiler;
use crate::runtime::{
    DialectHooks, ErrorKind, FunctionId, Message, Origin, Outcome, Runtime, Symbol,
    UNIVERSAL_SELECTORS, fail,
};
use crate::source::CompileError;
use crate::value::{ClassId, Value};
use crate::{library, primitives};

pub static COURSE: DialectHooks = DialectHooks {
    layers: &["core", "course"],
    backed_classes: &[
        (ClassId::OBJECT, "Object"),
        (ClassId::CLASS, "Class"),
        (ClassId::METACLASS, "Metaclass"),
        (ClassId::NIL, "UndefinedObject"),
        (ClassId::BOOLEAN, "Boolean"),
        (ClassId::INTEGER, "Integer"),
        (ClassId::FLOAT, "Float"),
        (ClassId::DOUBLE, "Double"),
        (ClassId::CHARACTER, "Character"),
        (ClassId::STRING, "String"),
        (ClassId::SYMBOL, "Symbol"),
        (ClassId::ARRAY, "Array"),
        (ClassId::BYTE_ARRAY, "ByteArray"),
        (ClassId::WORD_ARRAY, "WordArray"),
        (ClassId::BLOCK, "BlockDescriptor"),
    ],
    reflective_selectors: REFLECTIVE_SELECTORS,
    library_is_private: true,
    literals_are_read_only: true,
    globals_need_self: false,
    has_this_context: true,
    primitive: primitives::named,
    load_class,
    library_global,
    unknown_global,
    not_understood,
    dead_home,
    unwind: |runtime, block, value| runtime.send(block, "_unwindAndReturn:", &[value]),
    signal,
    hides_frame,
};

#[rustfmt::skip]
const REFLECTIVE_SELECTORS: &[&str] = &[
    "=", "~=", "hash", "identityHash", "->", "yourself", "in:", "copy", "shallowCopy", "postCopy",
    "deepCopy", "class", "isKindOf:", "isMemberOf:", "respondsTo:", "isNotNil", "isString",
    "isSymbol", "isCharacter", "isNumber", "isInteger", "isFloat", "isBoolean", "isBlock",
    "isCollection", "isArray", "isDictionary", "perform:", "perform:with:", "perform:with:with:",
    "perform:with:with:with:", "perform:withArguments:", "print", "printNl", "displayNl",
    "printString", "displayString", "printOn:", "displayOn:", "doesNotUnderstand:", "assert:",
    "assert:description:", "subclassResponsibility", "shouldNotImplement", "notYetImplemented",
    "halt", "thisContext", "_basicPrintString", "_printStringByStream", "_printAnswering:",
    "_basicDescription", "_writeLine:", "_errorAbout:", "_hashWithin:", "_isRetry",
];

/// The classes whose every method is control flow or signalling.
const PLUMBING_CLASSES: [&str; 5] =
    ["BlockDescriptor", "Boolean", "Exception", "MessageNotUnderstood", "Termination"];

#[rustfmt::skip]
const PLUMBING_SELECTORS: &[&str] = &[
    "to:do:", "to:by:do:", "timesRepeat:", "error:", "doesNotUnderstand:", "assert:",
    "assert:description:", "subclassResponsibility", "shouldNotImplement", "notYetImplemented",
    "defaultAction",
];

/// The globals that are not classes, each the one instance of a class.
pub const SINGLETONS: [(&str, &str); 4] = [
    ("Transcript", "TranscriptStream"),
    ("Stderr", "ErrorStream"),
    ("Stdin", "InputStream"),
    ("Smalltalk", "SystemDictionary"),
];

fn load_class(runtime: &mut Runtime, name: &str) -> Result<Option<ClassId>, CompileError> {
    let parts = library::parts(runtime.dialect.layers, name);
    if parts.is_empty() {
        return Ok(None);
    }
    let mut scope = runtime.scope(Origin::Library);
    let compiled = compiler::compile_parts(&parts, &mut scope);
    let mut parts = scope.failure.map_or(compiled, Err)?.into_iter();
    let class =
        parts.next().map(|definition| runtime.define_library_class(definition)).transpose()?;
    if let Some(class) = class {
        parts.try_for_each(|part| runtime.add_library_part(class, part))?;
    }
    Ok(class)
}

fn library_global(runtime: &mut Runtime, name: &str) -> Option<Value> {
    let singleton = SINGLETONS.iter().find(|singleton| singleton.0 == name);
    let class =
        runtime.class_named(Origin::Library, singleton.map_or(name, |singleton| singleton.1));
    let class =
        class.unwrap_or_else(|error| panic!("the embedded library does not compile: {error}"))?;
    match singleton {
        Some(_) => runtime.heap.new_object(runtime.class(class).instance_header(class)?, 0).ok(),
        None => Some(runtime.class(class).object),
    }
}

fn send_to_library(
    runtime: &mut Runtime,
    class: &str,
    selector: &str,
    arguments: &[Value],
) -> Outcome {
    match runtime.global(Origin::Library, class) {
        Some(class) => runtime.send(class, selector, arguments),
        None => fail(ErrorKind::UndefinedGlobal, format!("{class} is not defined")),
    }
}

fn signal(runtime: &mut Runtime, _: Value, kind: ErrorKind, text: &str) -> Outcome {
    let text = runtime.heap.new_string(text)?;
    send_to_library(runtime, &kind.to_string(), "_raise:", &[text])
}

fn unknown_global(runtime: &mut Runtime, _: Value, name: Symbol) -> Outcome {
    fail(ErrorKind::UndefinedGlobal, format!("{} is not defined", runtime.name(name)))
}

fn not_understood(runtime: &mut Runtime, message: Message) -> Outcome {
    let selector = runtime.symbol_object(message.selector)?;
    let arguments = runtime.heap.new_array(&message.arguments)?;
    send_to_library(
        runtime,
        "Message",
        "_selector:arguments:notUnderstoodBy:",
        &[selector, arguments, message.receiver],
    )
}

fn dead_home(runtime: &mut Runtime, _: Value, _: Value, function: FunctionId) -> Outcome {
    let (block, home) =
        (runtime.function_name(function), runtime.function_name(function.method.into()));
    fail(
        ErrorKind::BlockCannotReturn,
        format!("{block} can't trigger return again from method {home}"),
    )
}

fn hides_frame(runtime: &Runtime, function: FunctionId) -> bool {
    let method = runtime.method(function.method);
    let selector = &**runtime.name(method.selector);
    method.module.origin == Origin::Library
        && (selector.starts_with('_')
            || PLUMBING_CLASSES.contains(&method.module.code.name.as_str())
            || PLUMBING_SELECTORS.contains(&selector)
            || UNIVERSAL_SELECTORS.contains(&selector))
}
