//! Reading a FileDescriptor. A primitive that has nothing to answer at the end fails there.

use super::{handle, report, unsuitable};
use crate::heap::Request;
use crate::os::channel::Channel;
use crate::primitives::native;
use crate::primitives::operands::{self, Checked};
use crate::runtime::{Outcome, Primitive, Runtime};
use crate::value::Value;
use std::io;

pub static PRIMITIVES: &[Primitive] = &[
    native("FileDescriptor_NEXT", 0, |runtime, args| {
        Ok(Value::code_point(next_byte(runtime, args[0], 1)?.into()))
    }),
    native("FileDescriptor_NEXT_BYTE", 0, |runtime, args| {
        Ok(Value::count(next_byte(runtime, args[0], 1)?.into()))
    }),
    native("FileDescriptor_PEEK", 0, |runtime, args| {
        Ok(Value::code_point(next_byte(runtime, args[0], 0)?.into()))
    }),
    native("FileDescriptor_AT_END", 0, |runtime, args| {
        Ok(Value::boolean(filled(runtime, args[0])?.unread().is_empty()))
    }),
    native("FileDescriptor_NEXT_LINE", 0, next_line),
    native("FileDescriptor_UP_TO", 1, |runtime, args| {
        let wanted = args[1].as_code_point().and_then(|code| u8::try_from(code).ok());
        Ok(read_until(runtime, args[0], |bytes| memchr::memchr(wanted?, bytes))?.0)
    }),
    native("FileDescriptor_NEXT_AVAILABLE", 1, |runtime, args| {
        let most = operands::size(runtime, args[1])?;
        let channel = filled(runtime, args[0])?;
        let bytes = channel.unread()[..most.min(channel.unread().len())].to_vec();
        channel.consume(bytes.len());
        Ok(runtime.heap.new_byte_string(&bytes)?)
    }),
];

/// The stream's channel, with something in its buffer unless it is at the end.
#[inline]
fn filled(runtime: &mut Runtime, stream: Value) -> Checked<&mut Channel> {
    let handle = handle(runtime, stream);
    if runtime.files.get(handle).is_none_or(|it| it.unread().is_empty()) {
        fill(runtime, stream, handle)?;
    }
    runtime.files.get(handle).map_or_else(unsuitable, Ok)
}

#[inline(never)]
fn fill(runtime: &mut Runtime, stream: Value, handle: i64) -> Checked<()> {
    let Some(channel) = runtime.files.get(handle).filter(|it| it.can_read()) else {
        return unsuitable();
    };
    if !channel.is_seekable() {
        // Whoever is to answer must have seen the question.
        runtime.console.flush()?;
    }
    // The interpreter finds Ctrl-C as soon as the primitive returns, so its answer is never used.
    while !runtime.heap.signals.is_requested(Request::Interrupt) {
        match channel.fill(runtime.console.shares_input) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            result => return result.map_err(|error| report(runtime, stream, &error)),
        }
    }
    Ok(())
}

#[inline]
fn next_byte(runtime: &mut Runtime, stream: Value, consumed: usize) -> Checked<u8> {
    let channel = filled(runtime, stream)?;
    let byte = channel.unread().first().copied().map_or_else(unsuitable, Ok)?;
    channel.consume(consumed);
    Ok(byte)
}

/// A String of what comes before the first byte that `find` finds, and that byte, which is taken
/// too. Fails at the end of the file.
fn read_until(
    runtime: &mut Runtime,
    stream: Value,
    find: impl Fn(&[u8]) -> Option<usize>,
) -> Checked<(Value, Option<u8>)> {
    next_byte(runtime, stream, 0)?;
    let (mut run, limit) = (Vec::new(), runtime.heap.max_bytes());
    // A device may never end.
    while run.len() < limit {
        let channel = filled(runtime, stream)?;
        let unread = channel.unread();
        let length = find(unread).unwrap_or(unread.len());
        let (found, is_at_end) = (unread.get(length).copied(), unread.is_empty());
        run.extend_from_slice(&unread[..length]);
        channel.consume(length + usize::from(found.is_some()));
        if found.is_some() || is_at_end {
            let Ok(run) = runtime.heap.new_byte_string(&run) else { break };
            return Ok((run, found));
        }
    }
    Err(report(runtime, stream, &io::ErrorKind::OutOfMemory.into()))
}

fn next_line(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (line, end) = read_until(runtime, args[0], |bytes| memchr::memchr2(b'\n', b'\r', bytes))?;
    if end == Some(b'\r') {
        let channel = filled(runtime, args[0])?;
        channel.consume(usize::from(channel.unread().first() == Some(&b'\n')));
    }
    Ok(line)
}
