//! Writing to a FileDescriptor, and to a TextCollector that stands for standard output.

use super::{ERROR, OUTPUT, handle, report, unsuitable};
use crate::primitives::native;
use crate::primitives::operands::{self, Checked};
use crate::runtime::{Console, OpenFiles, Outcome, Primitive, Runtime};
use crate::value::Value;
use std::io;

pub static PRIMITIVES: &[Primitive] = &[
    native("TextCollector_WRITE", 1, |runtime, args| show(runtime, args, b"").and(Ok(args[1]))),
    native("TextCollector_SHOW", 1, |runtime, args| show(runtime, args, b"")),
    native("TextCollector_SHOW_LINE", 1, |runtime, args| show(runtime, args, b"\n")),
    native("TextCollector_PUT", 1, |runtime, args| {
        check_is_console(runtime, args[0])?;
        runtime.console.write_byte(byte_of_character(args[1])?)?;
        runtime.console.show_if_watched()?;
        Ok(args[0])
    }),
    native("TextCollector_FLUSH", 0, |runtime, args| {
        runtime.console.flush()?;
        Ok(args[0])
    }),
    native("FileDescriptor_PUT", 1, |runtime, args| {
        write_byte(runtime, args[0], byte_of_character(args[1])?)
    }),
    native("FileDescriptor_PUT_BYTE", 1, |runtime, args| {
        write_byte(runtime, args[0], args[1].as_small().map_or_else(unsuitable, Ok)? as u8)
    }),
    native("FileDescriptor_PUT_RANGE", 3, |runtime, args| {
        let count = operands::size(runtime, args[1])?;
        let start = operands::size(runtime, args[3])?.wrapping_sub(1);
        write_range(runtime, args[0], args[2], start, count)
    }),
];

#[inline]
fn byte_of_character(character: Value) -> Checked<u8> {
    character.as_code_point().and_then(|code| u8::try_from(code).ok()).map_or_else(unsuitable, Ok)
}

/// A TextCollector whose first field is not nil passes its text to that object.
#[inline]
fn check_is_console(runtime: &Runtime, collector: Value) -> Checked<()> {
    match runtime.heap.fields(collector).first() {
        Some(receiver) if receiver.is_nil() => Ok(()),
        _ => unsuitable(),
    }
}

#[inline]
fn show(runtime: &mut Runtime, args: &[Value], ending: &[u8]) -> Outcome {
    check_is_console(runtime, args[0])?;
    runtime
        .console
        .write_bytes(&operands::bytes_in(&runtime.heap, args[1]).map_or_else(unsuitable, Ok)?)?;
    runtime.console.write_bytes(ending)?;
    runtime.console.show_if_watched()?;
    Ok(args[0])
}

#[inline]
fn write_byte(runtime: &mut Runtime, stream: Value, byte: u8) -> Outcome {
    let handle = handle(runtime, stream);
    if handle == OUTPUT {
        runtime.console.write_byte(byte)?;
        return Ok(stream);
    }
    let written = write(&mut runtime.console, &mut runtime.files, handle, &[byte])?;
    written.map(|()| stream).map_err(|error| report(runtime, stream, &error))
}

fn write_range(
    runtime: &mut Runtime,
    stream: Value,
    source: Value,
    start: usize,
    count: usize,
) -> Outcome {
    let handle = handle(runtime, stream);
    let bytes = operands::bytes_in(&runtime.heap, source);
    let range = bytes.as_deref().and_then(|bytes| bytes.get(start..)?.get(..count));
    let written = write(
        &mut runtime.console,
        &mut runtime.files,
        handle,
        range.map_or_else(unsuitable, Ok)?,
    )?;
    written.map(|()| stream).map_err(|error| report(runtime, stream, &error))
}

/// The inner result is the file's.
#[inline]
fn write(
    console: &mut Console,
    files: &mut OpenFiles,
    handle: i64,
    bytes: &[u8],
) -> Checked<io::Result<()>> {
    match handle {
        OUTPUT => console.write_bytes(bytes)?,
        ERROR => console.write_error_bytes(bytes)?,
        _ => {
            let channel = files.get(handle).filter(|it| it.can_write());
            return channel.map_or_else(unsuitable, |it| Ok(it.write(bytes)));
        }
    }
    Ok(Ok(()))
}
