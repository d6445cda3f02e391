//! The standard streams, Transcript, Stderr and Stdin, and the ends of lines in any stream.

use super::{native, operands, printing};
use crate::heap::{Header, OutOfMemory, Request, Text};
use crate::runtime::{ErrorKind, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use std::io;

pub static PRIMITIVES: &[Primitive] = &[
    native("TranscriptStream_SHOW", 1, |runtime, args| {
        printing::print_line(runtime, args[1], args[0])
    }),
    native("TranscriptStream_WRITE", 1, |runtime, args| {
        printing::write_text(runtime, args[1])?;
        Ok(args[0])
    }),
    native("TranscriptStream_WRITE_LINE", 1, |runtime, args| {
        printing::write_text(runtime, args[1])?;
        runtime.console.write("\n")?;
        Ok(args[0])
    }),
    native("TranscriptStream_FLUSH", 0, |runtime, args| {
        runtime.console.flush()?;
        Ok(args[0])
    }),
    native("ErrorStream_WRITE", 1, |runtime, args| {
        let text = operands::text(runtime, args[1])?;
        runtime.console.write_error(&text)?;
        Ok(args[0])
    }),
    native("InputStream_READ_LINES", 0, read_lines),
    native("WriteStream_IS_READ_ONLY", 1, |runtime, args| {
        Ok(Value::boolean(runtime.heap.header(args[1]).is_some_and(Header::is_read_only)))
    }),
    native("ReadStream_LINE_END", 2, |runtime, args| {
        let (text, start) =
            (operands::code_points(runtime, args[1])?, operands::size(runtime, args[2])?);
        let found = text.after(start).and_then(Text::line_end);
        Ok(Value::count(found.map_or(0, |offset| start + offset + 1)))
    }),
];

/// The whole lines that are ready, waiting for one if need be. Empty at the end of the input.
fn read_lines(runtime: &mut Runtime, _: &[Value]) -> Outcome {
    // Whoever is to answer must have seen the question.
    runtime.console.flush()?;
    let limit = runtime.heap.max_bytes() / size_of::<u32>();
    let signals = &runtime.heap.signals;
    match runtime.console.read_lines(limit, || signals.is_requested(Request::Interrupt)) {
        Ok(text) => Ok(runtime.heap.new_string(&text)?),
        // The interpreter finds the request as soon as this returns, so the answer is never used.
        Err(error) if error.kind() == io::ErrorKind::Interrupted => {
            Ok(runtime.heap.new_string("")?)
        }
        Err(error) if error.kind() == io::ErrorKind::OutOfMemory => Err(OutOfMemory.into()),
        Err(error) => fail(ErrorKind::FileError, format!("cannot read standard input: {error}")),
    }
}
