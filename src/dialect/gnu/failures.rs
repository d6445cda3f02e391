//! What goes wrong in the VM, as messages that the library turns into gst's exceptions.

use super::smalltalk;
use crate::runtime::{ErrorKind, Outcome, Runtime, Symbol, fail};
use crate::value::Value;

/// gst's globals for calls to C, sockets and graphics.
#[rustfmt::skip]
const UNSUPPORTED_GLOBALS: &[&str] = &[
    "CObject", "CScalar", "CChar", "CUChar", "CByte", "CBoolean", "CShort", "CUShort", "CInt",
    "CUInt", "CLong", "CULong", "CLongLong", "CULongLong", "CFloat", "CDouble", "CLongDouble",
    "CString", "CPtr", "CArray", "CStruct", "CUnion", "CCompound", "CType", "CSmalltalk",
    "CFunctionDescriptor", "CCallbackDescriptor", "CCallable", "DLD", "Sockets", "NetClients",
    "BLOX", "GTK", "Cairo", "SDL", "OpenGL", "NCWindow",
];

pub fn signal(runtime: &mut Runtime, receiver: Value, kind: ErrorKind, text: &str) -> Outcome {
    if matches!(kind, ErrorKind::StackOverflow | ErrorKind::OutOfMemory | ErrorKind::FileError) {
        return smalltalk::signal(runtime, receiver, kind, text);
    }
    let arguments = [runtime.new_symbol(&kind.to_string())?, runtime.heap.new_string(text)?];
    runtime.send(receiver, "primitiveFailed:because:", &arguments)
}

/// An undeclared variable is nil.
pub fn unknown_global(runtime: &mut Runtime, _: Value, name: Symbol) -> Outcome {
    let name = &**runtime.name(name);
    if UNSUPPORTED_GLOBALS.contains(&name) {
        let reason = "stvm has no calls to C, sockets or graphics";
        return fail(ErrorKind::Error, format!("{name} is not supported: {reason}"));
    }
    Ok(Value::NIL)
}
