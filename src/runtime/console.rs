//! A program's standard output: buffered, or kept for an embedder to read.

use super::Stop;
use std::io::{self, IsTerminal, Write};

const BUFFER_BYTES: usize = 32 * 1024;

pub struct Console {
    buffer: Vec<u8>,
    is_captured: bool,
    /// Someone is watching, so each line is shown when it is complete.
    is_interactive: bool,
    /// The last byte that was flushed.
    last_flushed: u8,
    /// The shell or the debugger reads standard input too, so the program must not read ahead.
    pub shares_input: bool,
}

impl Console {
    pub fn new(is_captured: bool) -> Self {
        let is_interactive = !is_captured && io::stdout().is_terminal();
        Self {
            buffer: Vec::new(),
            is_captured,
            is_interactive,
            last_flushed: b'\n',
            shares_input: false,
        }
    }

    pub fn write(&mut self, text: &str) -> Result<(), Stop> {
        self.buffer.extend_from_slice(text.as_bytes());
        if self.buffer.len() >= BUFFER_BYTES || self.is_interactive && text.contains('\n') {
            self.flush()?;
        }
        Ok(())
    }

    /// Ends the line that the program has left open, if it has.
    pub fn start_line(&mut self) -> Result<(), Stop> {
        let last = self.buffer.last().copied().unwrap_or(self.last_flushed);
        if last == b'\n' { Ok(()) } else { self.write("\n") }
    }

    /// Writes a tool's text on a line of its own.
    pub fn write_line(&mut self, text: &str) -> Result<(), Stop> {
        self.start_line()?;
        self.write(&format!("{text}\n"))
    }

    /// Writes to standard error, after all that was printed before.
    pub fn write_error(&mut self, text: &str) -> Result<(), Stop> {
        self.flush()?;
        // There is nowhere left to report a failure of standard error.
        let _ = io::stderr().write_all(text.as_bytes());
        Ok(())
    }

    pub fn flush(&mut self) -> Result<(), Stop> {
        if self.is_captured || self.buffer.is_empty() {
            return Ok(());
        }
        let mut stdout = io::stdout().lock();
        let written = stdout.write_all(&self.buffer).and_then(|()| stdout.flush());
        self.last_flushed = self.buffer[self.buffer.len() - 1];
        self.buffer.clear();
        written.map_err(Stop::Output)
    }

    /// What has been captured since the last call.
    pub fn take_captured(&mut self) -> String {
        let bytes = if self.is_captured { std::mem::take(&mut self.buffer) } else { Vec::new() };
        String::from_utf8_lossy(&bytes).into_owned()
    }
}
