//! The standard streams: Transcript, Stderr and Stdin.

use super::{native, operands, printing};
use crate::heap::OutOfMemory;
use crate::runtime::{ErrorKind, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use std::io::{self, BufRead, Read};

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
    match ready_lines(&mut io::stdin().lock(), limit, runtime.console.shares_input) {
        Ok(bytes) if bytes.len() > limit => Err(OutOfMemory.into()),
        Ok(bytes) => Ok(runtime.heap.new_string(&String::from_utf8_lossy(&bytes))?),
        Err(error) => fail(ErrorKind::FileError, format!("cannot read standard input: {error}")),
    }
}

fn ready_lines(input: &mut impl BufRead, limit: usize, only_one: bool) -> io::Result<Vec<u8>> {
    let ready = input.fill_buf()?;
    let mut bytes = ready[..if only_one { ready.len().min(1) } else { ready.len() }].to_vec();
    input.consume(bytes.len());
    if bytes.last().is_some_and(|&last| last != b'\n') {
        input.take(limit as u64).read_until(b'\n', &mut bytes)?;
    }
    Ok(bytes)
}
