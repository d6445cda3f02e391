//! Why an image was not opened.

use crate::heap::OutOfMemory;
use crate::interpreter::Unfit;
use crate::source::CompileError;
use std::{fmt, io};

#[derive(Debug)]
pub enum Refusal {
    Unreadable(io::Error),
    Empty,
    Foreign,
    Newer {
        version: u32,
        readable: u32,
    },
    /// `expected` is not known if the header itself is cut.
    Cut {
        found: u64,
        expected: Option<u64>,
    },
    /// The file is not as it was written.
    Damaged(&'static str),
    /// The checksum is right, but no VM can have saved this.
    Malformed(String),
    /// It needs something of the library that this one does not have.
    Incompatible(String),
    /// The one that it was saved in.
    OtherDialect(String),
    TooLarge,
    /// Why the program's own `hash` methods did not finish.
    NotRehashed(String),
}

pub fn malformed<T>(cause: impl Into<String>) -> Result<T, Refusal> {
    Err(Refusal::Malformed(cause.into()))
}

/// The entry that a number in an image refers to.
pub fn entry<'a, T>(table: &'a [T], number: u32, what: &str) -> Result<&'a T, Refusal> {
    table.get(number as usize).map_or_else(|| malformed(format!("there is no {what} {number}")), Ok)
}

impl From<io::Error> for Refusal {
    fn from(error: io::Error) -> Self {
        Self::Unreadable(error)
    }
}

impl From<OutOfMemory> for Refusal {
    fn from(_: OutOfMemory) -> Self {
        Self::TooLarge
    }
}

impl From<Unfit> for Refusal {
    fn from(unfit: Unfit) -> Self {
        match unfit {
            Unfit::TooLarge => Self::TooLarge,
            Unfit::Malformed(cause) => Self::Malformed(cause),
        }
    }
}

impl From<CompileError> for Refusal {
    fn from(error: CompileError) -> Self {
        Self::Malformed(error.message().to_owned())
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unreadable(error) => error.fmt(out),
            Self::Empty => write!(out, "the file is empty"),
            Self::Foreign => write!(out, "it is not an stvm image"),
            Self::Newer { version, readable } => {
                write!(
                    out,
                    "image format version {version} needs a newer stvm (this reads {readable})"
                )
            }
            Self::Cut { found, expected: Some(expected) } => {
                write!(out, "it is cut short: {found} of {expected} bytes are there")
            }
            Self::Cut { found, expected: None } => {
                write!(out, "it is cut short inside its header, at byte {found}")
            }
            Self::Damaged(sign) => write!(out, "it is damaged: {sign}"),
            Self::Malformed(cause) => write!(out, "it is malformed: {cause}"),
            Self::Incompatible(cause) => write!(out, "it does not fit this library: {cause}"),
            Self::OtherDialect(name) => {
                write!(
                    out,
                    "it is of another dialect, and needs `--dialect {}`",
                    name.escape_debug()
                )
            }
            Self::TooLarge => write!(out, "it needs more memory than the heap's limit allows"),
            Self::NotRehashed(cause) => write!(out, "its keys could not be hashed again: {cause}"),
        }
    }
}
