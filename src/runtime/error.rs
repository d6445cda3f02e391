//! The ways in which a run ends early, and the backtraces that go with them.

use super::{FunctionId, Runtime};
use crate::source::{CompileError, bytes};
use crate::value::Value;
use std::{fmt, io};

/// How many frames a long backtrace keeps at each end.
const KEPT_AT_EACH_END: usize = 15;

/// The messages that signal an error. A report may name their receivers, though it hides their
/// frames.
pub const SIGNALLING_SELECTORS: &[&str] =
    &["signal", "signal:", "pass", "outer", "error:", "doesNotUnderstand:"];

/// The errors that the VM and its primitives raise. Each is named as its exception class is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    MessageNotUnderstood,
    ClassMessageSentToInstance,
    BlockCannotReturn,
    MismatchedBlockArg,
    IndexOutOfRange,
    TypeError,
    UndefinedGlobal,
    ZeroDivide,
    StackOverflow,
    OutOfMemory,
    FileError,
    Error,
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, out)
    }
}

#[derive(Debug)]
pub enum Stop {
    Error(RuntimeError),
    /// A class that was loaded on demand does not compile.
    Compile(CompileError),
    Exit(i32),
    Interrupted(RuntimeError),
    /// Standard output could not be written.
    Output(io::Error),
}

impl Stop {
    /// For a dialect whose strings are bytes: the same, with its texts read as UTF-8.
    pub fn decoded(mut self) -> Self {
        match self {
            Self::Compile(error) => return Self::Compile(error.decoded()),
            Self::Error(ref mut error) | Self::Interrupted(ref mut error) => {
                let files = error.frames.iter_mut().map(|frame| &mut frame.file);
                files.chain([&mut error.message]).for_each(|text| *text = bytes::decoded(text));
            }
            Self::Exit(_) | Self::Output(_) => {}
        }
        self
    }
}

/// An activation of a method or a block as the source has it, whatever was inlined.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub function: FunctionId,
    /// Of the spec instruction that is running.
    pub offset: u32,
    /// Nil for a block that does not use `self`.
    pub receiver: Value,
}

/// One frame of a backtrace.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TraceLine {
    /// As `Class>>selector`.
    pub method: String,
    /// The name of the source file.
    pub file: String,
    /// Counted from 1; 0 if it is not known.
    pub line: u32,
    /// Counted from 1; 0 if it is not known.
    pub column: u32,
}

/// An error that no handler caught.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuntimeError {
    kind: String,
    message: String,
    frames: Vec<TraceLine>,
    elided: usize,
}

impl RuntimeError {
    /// The name of the exception's class.
    pub fn kind(&self) -> &str {
        &self.kind
    }

    /// The exception's text.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Innermost first, without the middle of a long trace.
    pub fn frames(&self) -> &[TraceLine] {
        &self.frames
    }
}

impl fmt::Display for TraceLine {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            0 => write!(out, "{} ({})", self.method, self.file),
            line => write!(out, "{} ({}:{line}:{})", self.method, self.file, self.column),
        }
    }
}

impl fmt::Display for RuntimeError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.kind, self.message)?;
        for (index, frame) in self.frames.iter().enumerate() {
            if index == KEPT_AT_EACH_END && self.elided > 0 {
                write!(out, "\n    ... {} more frames ...", self.elided)?;
            }
            write!(out, "\n    at {frame}")?;
        }
        Ok(())
    }
}

impl std::error::Error for RuntimeError {}

impl Runtime {
    pub fn trace_line(&self, frame: Frame) -> TraceLine {
        let position = self.body(frame.function).position_at(frame.offset);
        TraceLine {
            method: self.function_name(frame.function),
            file: self.method(frame.function.method).module.code.file.to_string(),
            line: position.line,
            column: position.column,
        }
    }

    /// The frames that backtraces show.
    pub fn visible_frames(&self, frames: &[Frame]) -> Vec<Frame> {
        let mut hidden = fxhash::FxHashMap::default();
        let mut is_visible = |frame: &Frame| {
            !*hidden
                .entry(frame.function)
                .or_insert_with(|| (self.dialect.hides_frame)(self, frame.function))
        };
        frames.iter().copied().filter(|frame| is_visible(frame)).collect()
    }

    pub fn runtime_error(&self, kind: &str, message: &str, frames: &[Frame]) -> RuntimeError {
        let mut frames = self.visible_frames(frames);
        let elided = frames.len().saturating_sub(2 * KEPT_AT_EACH_END);
        if elided > 0 {
            frames.drain(KEPT_AT_EACH_END..KEPT_AT_EACH_END + elided);
        }
        let frames = frames.into_iter().map(|frame| self.trace_line(frame)).collect();
        RuntimeError { kind: kind.into(), message: message.into(), frames, elided }
    }
}
