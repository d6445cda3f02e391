//! The standard streams as bytes. Another process that shares one may have made it non-blocking,
//! so these wait where the standard library's would fail.

use std::io::{self, BufRead, ErrorKind, Read, StdinLock, Write};

pub fn write_output(bytes: &[u8]) -> io::Result<()> {
    write(io::stdout().lock(), bytes)
}

/// There is nowhere left to report a failure of standard error.
pub fn write_error(text: &str) {
    let _ = write_error_bytes(text.as_bytes());
}

pub fn write_error_bytes(bytes: &[u8]) -> io::Result<()> {
    write(io::stderr().lock(), bytes)
}

fn write(mut stream: impl Write + Descriptor, mut bytes: &[u8]) -> io::Result<()> {
    loop {
        let written =
            if bytes.is_empty() { stream.flush().and(Ok(0)) } else { stream.write(bytes) };
        let result = match written {
            Ok(_) if bytes.is_empty() => return Ok(()),
            Ok(0) => return Err(ErrorKind::WriteZero.into()),
            Ok(count) => {
                bytes = &bytes[count..];
                continue;
            }
            Err(error) if error.kind() == ErrorKind::WouldBlock => wait(&stream, Until::Writable),
            Err(error) => Err(error),
        };
        if result.as_ref().is_err_and(|error| error.kind() != ErrorKind::Interrupted) {
            return result;
        }
    }
}

/// Standard input. All readers share one buffer, so each goes on where the last stopped. A signal
/// ends a wait with [`ErrorKind::Interrupted`].
pub struct Input(StdinLock<'static>);

pub fn input() -> Input {
    Input(io::stdin().lock())
}

impl BufRead for Input {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        loop {
            match self.0.fill_buf() {
                // Asking again would make a terminal wait for a second Ctrl-D.
                Ok([]) => return Ok(&[]),
                Ok(_) => return self.0.fill_buf(),
                Err(error) if error.kind() == ErrorKind::WouldBlock => {
                    wait(&self.0, Until::Readable)?
                }
                Err(error) => return Err(error),
            }
        }
    }

    fn consume(&mut self, count: usize) {
        self.0.consume(count);
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

enum Until {
    Readable,
    Writable,
}

#[cfg(not(unix))]
use std::io::IsTerminal as Descriptor;
#[cfg(unix)]
use std::os::fd::AsFd as Descriptor;

#[cfg(unix)]
fn wait(stream: &impl Descriptor, until: Until) -> io::Result<()> {
    use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
    let event = match until {
        Until::Readable => PollFlags::POLLIN,
        Until::Writable => PollFlags::POLLOUT,
    };
    poll(&mut [PollFd::new(stream.as_fd(), event)], PollTimeout::NONE)?;
    Ok(())
}

#[cfg(not(unix))]
fn wait(_: &impl Descriptor, _: Until) -> io::Result<()> {
    std::thread::sleep(std::time::Duration::from_millis(1));
    Ok(())
}
