//! The standard streams: Transcript, Stderr and Stdin.

use super::{native, operands, printing};
use crate::heap::{OutOfMemory, Request};
use crate::runtime::{ErrorKind, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use std::io::{self, BufRead};

pub static PRIMITIVES: &[Primitive] = &[
    native("TranscriptStream_SHOW", 1, |runtime, args| {
        printing::print_line(runtime, args[1], args[0])
    }),
    native("TranscriptStream_WRITE", 1, |runtime, args| {
        let text = operands::text(runtime, args[1])?;
        runtime.console.write(&text)?;
        Ok(args[0])
    }),
    native("TranscriptStream_WRITE_LINE", 1, |runtime, args| {
        let line = operands::text(runtime, args[1])? + "\n";
        runtime.console.write(&line)?;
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
];

/// The whole lines that are ready, waiting for one if need be. Empty at the end of the input.
fn read_lines(runtime: &mut Runtime, _: &[Value]) -> Outcome {
    // Whoever is to answer must have seen the question.
    runtime.console.flush()?;
    let limit = runtime.heap.max_bytes() / size_of::<u32>();
    let mut bytes = Vec::new();
    // The interpreter finds the request as soon as this returns, so the answer is never used.
    while !runtime.heap.signals.is_requested(Request::Interrupt) {
        match take_ready(&mut io::stdin().lock(), &mut bytes, runtime.console.shares_input) {
            Ok(_) if bytes.len() > limit => return Err(OutOfMemory.into()),
            Ok(0) => break,
            Ok(_) if bytes.ends_with(b"\n") => break,
            Err(error) if error.kind() != io::ErrorKind::Interrupted => {
                return fail(ErrorKind::FileError, format!("cannot read standard input: {error}"));
            }
            _ => {}
        }
    }
    Ok(runtime.heap.new_string(&String::from_utf8_lossy(&bytes))?)
}

/// Moves what one read gives to `bytes`, up to the end of its first or last line if it has one.
fn take_ready(input: &mut impl BufRead, bytes: &mut Vec<u8>, only_one: bool) -> io::Result<usize> {
    let ready = input.fill_buf()?;
    let mut ends = (1..=ready.len()).filter(|&end| ready[end - 1] == b'\n');
    let count = if only_one { ends.next() } else { ends.next_back() }.unwrap_or(ready.len());
    bytes.extend_from_slice(&ready[..count]);
    input.consume(count);
    Ok(count)
}
