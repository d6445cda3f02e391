//! FileDescriptor and TextCollector: bytes to and from open files and the standard streams.
//!
//! A FileDescriptor's first field is its handle in [`OpenFiles`], or 1 or 2 for standard output or
//! error. A standard stream starts with nil there, and its name in the second field. An operand
//! that does not suit makes a primitive fail. A failure of the file is sent to the stream.

use super::native;
use super::operands::{self, Checked};
use crate::heap::Request;
use crate::os::channel::Channel;
use crate::os::status;
use crate::runtime::{Console, Diversion, ErrorKind, OpenFiles, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use std::io;

const OUTPUT: i64 = 1;
const ERROR: i64 = 2;
const CLOSED: i64 = -1;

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
