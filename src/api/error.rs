//! Why loading or running did not end with a value.

use crate::runtime::{RuntimeError, Stop};
use crate::source::CompileError;
use std::{fmt, io};

/// Why loading or running did not end with a value. The VM can still be used afterwards.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The source, or an object file, was refused.
    Compile(CompileError),
    /// The program raised an error and did not handle it.
    Runtime(RuntimeError),
    /// An [`Interrupter`](super::Interrupter) stopped the program here.
    Interrupted(RuntimeError),
    /// The program asked to exit with this status.
    Exit(i32),
    /// Standard output could not be written.
    Output(io::Error),
    /// A file could not be read or written, or is not what it should be; the text says which.
    File(String),
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Error(error) => Self::Runtime(error),
            Stop::Compile(error) => Self::Compile(error),
            Stop::Exit(status) => Self::Exit(status),
            Stop::Interrupted(error) => Self::Interrupted(error),
            Stop::Output(error) => Self::Output(error),
        }
    }
}

impl From<CompileError> for Error {
    fn from(error: CompileError) -> Self {
        Self::Compile(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Compile(error) => error.fmt(out),
            Self::Runtime(error) | Self::Interrupted(error) => error.fmt(out),
            Self::Exit(status) => write!(out, "the program exited with status {status}"),
            Self::Output(error) => write!(out, "error: cannot write to standard output: {error}"),
            Self::File(text) => write!(out, "error: {text}"),
        }
    }
}

impl std::error::Error for Error {}
