//! FileDescriptor and TextCollector: bytes to and from open files and the standard streams.
//!
//! A FileDescriptor's first field is its handle in [`OpenFiles`], or 1 or 2 for standard output or
//! error. A standard stream starts with nil there, and its name in the second field. An operand
//! that does not suit makes a primitive fail. A failure of the file is sent to the stream.

mod reading;
mod writing;

use super::native;
use super::operands::{self, Checked};
use crate::os::channel::Channel;
use crate::os::status;
use crate::runtime::{Diversion, ErrorKind, OpenFiles, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use std::io;

const OUTPUT: i64 = 1;
const ERROR: i64 = 2;
const CLOSED: i64 = -1;

pub fn named(name: &str) -> Option<&'static Primitive> {
    let mut all = writing::PRIMITIVES.iter().chain(reading::PRIMITIVES).chain(PRIMITIVES);
    all.find(|primitive| primitive.name == name)
}

static PRIMITIVES: &[Primitive] = &[
    native("FileDescriptor_SKIP_IN_BUFFER", 1, |runtime, args| {
        let (count, handle) = (operands::integer(runtime, args[1])?, handle(runtime, args[0]));
        let channel = runtime.files.get(handle);
        Ok(Value::boolean(channel.is_some_and(|it| it.skip_in_buffer(count as isize))))
    }),
    native("FileDescriptor_POSITION", 0, |runtime, args| {
        let position = attempt(runtime, args[0], |channel| channel.position())?;
        Ok(runtime.heap.new_i128(position.into())?)
    }),
    native("FileDescriptor_SEEK", 1, |runtime, args| {
        let position = operands::size(runtime, args[1])? as u64;
        attempt(runtime, args[0], |channel| channel.seek(position)).and(Ok(args[0]))
    }),
    native("FileDescriptor_SIZE", 0, |runtime, args| {
        let size = attempt(runtime, args[0], Channel::size)?;
        Ok(runtime.heap.new_i128(size.into())?)
    }),
    native("FileDescriptor_TRUNCATE", 0, |runtime, args| {
        attempt(runtime, args[0], Channel::truncate).and(Ok(args[0]))
    }),
    native("FileDescriptor_FLUSH", 0, |runtime, args| send_out(runtime, args[0], Channel::flush)),
    native("FileDescriptor_SYNC", 0, |runtime, args| send_out(runtime, args[0], Channel::sync)),
    native("FileDescriptor_SHUTDOWN", 0, |runtime, args| {
        send_out(runtime, args[0], Channel::stop_writing)
    }),
    native("FileDescriptor_CLOSE", 1, close),
    native("FileDescriptor_STATE", 0, state),
    native("FileDescriptor_DECODE_FLOAT", 1, |runtime, args| {
        let bytes = operands::bytes(runtime, args[1])?;
        let single = bytes[..].try_into().map(|it| Value::float(f32::from_le_bytes(it)));
        let double = || bytes[..].try_into().map(|it| Value::double(f64::from_le_bytes(it)));
        single.or_else(|_| double()).or_else(|_| unsuitable())
    }),
    native("FileDescriptor_ENCODE_FLOAT", 2, |runtime, args| {
        let number = args[1].as_double().map_or_else(unsuitable, Ok)?;
        Ok(match operands::size(runtime, args[2])? {
            4 => runtime.heap.new_byte_string(&(number as f32).to_le_bytes())?,
            _ => runtime.heap.new_byte_string(&number.to_le_bytes())?,
        })
    }),
];

#[cold]
fn unsuitable<T>() -> Checked<T> {
    fail(ErrorKind::Error, "the stream cannot do that")
}

#[inline]
fn handle(runtime: &mut Runtime, stream: Value) -> i64 {
    let known = runtime.heap.fields(stream).first().and_then(|field| field.as_small());
    known.unwrap_or_else(|| open_by_name(runtime, stream))
}

#[cold]
fn open_by_name(runtime: &mut Runtime, stream: Value) -> i64 {
    let name = runtime.heap.fields(stream).get(1).and_then(|&name| runtime.text(name));
    let handle = match name.as_deref() {
        Some("stdin") => OpenFiles::STANDARD_INPUT,
        Some("stdout") => OUTPUT,
        Some("stderr") => ERROR,
        _ => return CLOSED,
    };
    if let Some(field) = runtime.heap.fields_mut(stream).first_mut() {
        *field = Value::wrapped(handle);
    }
    handle
}

#[cold]
fn report(runtime: &mut Runtime, stream: Value, error: &io::Error) -> Box<Diversion> {
    let text = match error.kind() {
        io::ErrorKind::NotSeekable => "cannot do that to a pipe or socket.".into(),
        io::ErrorKind::NotConnected => "file closed".into(),
        _ => status::error_text(error),
    };
    match runtime.heap.new_string(&text) {
        Ok(text) => Box::new(Diversion::Send(runtime.message(stream, "_fail:", &[text]))),
        Err(full) => full.into(),
    }
}

fn attempt<T>(
    runtime: &mut Runtime,
    stream: Value,
    action: impl FnOnce(&mut Channel) -> io::Result<T>,
) -> Checked<T> {
    let handle = handle(runtime, stream);
    let result = match runtime.files.get(handle) {
        Some(channel) => action(channel),
        None if handle == OUTPUT || handle == ERROR => Err(io::ErrorKind::NotSeekable.into()),
        None => Err(io::ErrorKind::NotConnected.into()),
    };
    result.map_err(|error| report(runtime, stream, &error))
}

/// What goes to a pipe or a device may end up on standard output, after what was printed before.
fn send_out(
    runtime: &mut Runtime,
    stream: Value,
    action: fn(&mut Channel) -> io::Result<()>,
) -> Outcome {
    let handle = handle(runtime, stream);
    if !runtime.files.get(handle).is_some_and(|it| it.is_seekable()) {
        runtime.console.flush()?;
    }
    let result = runtime.files.get(handle).map_or(Ok(()), action);
    result.map(|()| stream).map_err(|error| report(runtime, stream, &error))
}

/// Takes a handle, since the stream that had it may have been collected.
fn close(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let channel = runtime.files.remove(operands::integer(runtime, args[1])?);
    if !channel.as_ref().is_some_and(Channel::is_seekable) {
        runtime.console.flush()?;
    }
    let closed = channel.map_or(Ok(()), Channel::close);
    closed.map(|()| args[0]).map_err(|error| report(runtime, args[0], &error))
}

/// Nil if the stream is closed. Otherwise the system's descriptor, and whether it can be read,
/// written and positioned.
fn state(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let handle = handle(runtime, args[0]);
    let (descriptor, abilities) = match runtime.files.get(handle) {
        Some(it) => (it.descriptor(), [it.can_read(), it.can_write(), it.is_seekable()]),
        None if handle == OUTPUT || handle == ERROR => (None, [false, true, false]),
        None => return Ok(Value::NIL),
    };
    let descriptor = descriptor.filter(|_| handle > ERROR).map_or(handle, i64::from);
    let [reads, writes, seeks] = abilities.map(Value::boolean);
    Ok(runtime.heap.new_array(&[Value::wrapped(descriptor), reads, writes, seeks])?)
}
