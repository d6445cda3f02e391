//! Source text, the errors that point into it, and the decoding that data shares with it.

pub mod bytes;
mod encoding;
mod error;
mod lines;

use crate::bytecode::Position;
use crate::bytecode::limits::MAX_FILE_BYTES;
pub use encoding::{Decoded, Encoding, SAMPLE_BYTES};
pub use error::{CompileError, excerpt, printable};
pub use lines::{LineDecoder, Lines};
use std::rc::Rc;

/// A program's text, with `\n` as its only line ending.
#[derive(Clone, Debug)]
pub struct Source {
    /// The file's name, as errors and backtraces show it.
    pub name: Rc<str>,
    pub text: String,
    /// Where the text starts in its file, of which it may be only a part.
    pub start: Position,
}

impl Source {
    pub fn new(name: &str, text: &str) -> Self {
        let text = text.trim_start_matches('\u{feff}');
        let text = if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n")
        } else {
            text.to_owned()
        };
        Self { name: name.into(), text, start: Position { line: 1, column: 1 } }
    }

    /// Reads a file however an editor saved it. The second result is a one-line warning, given if
    /// the encoding had to be guessed.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<(Self, Option<String>), CompileError> {
        check_size(name, bytes.len())?;
        let decoded = Encoding::of_source(bytes).decode(bytes);
        Ok((Self::new(name, &decoded.text), decoded.warning(name)))
    }
}

/// Refuses a file of `length` bytes if it is over the limit.
pub fn check_size(name: &str, length: usize) -> Result<(), CompileError> {
    if length <= MAX_FILE_BYTES {
        return Ok(());
    }
    let message = format!("the file is too large (the limit is {} MB)", MAX_FILE_BYTES >> 20);
    Err(CompileError::without_source(name, Position::default(), message))
}

#[cfg(test)]
mod tests;
