//! An open file, a pipe to a command or standard input, with a buffer for each direction.

use super::streams;
use std::ffi::OsStr;
use std::fs::{File, OpenOptions};
use std::io::{self, BufRead, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::rc::Rc;

const BUFFER_BYTES: usize = 32 * 1024;

#[derive(Default)]
pub struct Channel {
    reader: Option<Rc<File>>,
    writer: Option<Rc<File>>,
    /// The bytes come through the buffer that all readers of standard input share, and `reader`
    /// serves only to seek.
    is_standard_input: bool,
    is_seekable: bool,
    command: Option<Child>,
    input: Vec<u8>,
    /// How much of `input` has been read.
    taken: usize,
    /// A terminal would wait again if it were asked again.
    has_ended: bool,
    output: Vec<u8>,
}

impl Channel {
    /// The mode is one of C's `fopen`.
    pub fn open(path: &Path, mode: &[u8]) -> io::Result<Self> {
        let is_both = mode.contains(&b'+');
        let mut options = OpenOptions::new();
        match mode.first() {
            Some(b'r') => options.read(true).write(is_both),
            Some(b'w') => options.read(is_both).write(true).create(true).truncate(true),
            Some(b'a') => options.read(is_both).append(true).create(true),
            _ => return Err(ErrorKind::InvalidInput.into()),
        };
        let file = options.create_new(mode.contains(&b'x')).open(path)?;
        Ok(Self::on(file, is_both || mode[0] == b'r', is_both || mode[0] != b'r'))
    }

    fn on(file: File, reads: bool, writes: bool) -> Self {
        let is_seekable = file.metadata().is_ok_and(|it| it.is_file());
        let file = Rc::new(file);
        Self {
            reader: reads.then(|| file.clone()),
            writer: writes.then_some(file),
            is_seekable,
            ..Self::default()
        }
    }

    pub fn standard_input() -> Self {
        #[cfg(unix)]
        let file = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().map(File::from).ok();
        #[cfg(not(unix))]
        let file = None;
        let channel = file.map(|file| Self::on(file, true, false)).unwrap_or_default();
        Self { is_standard_input: true, ..channel }
    }

    /// Starts a command, to read what it prints (`r`), to write to it (`w`), or both (`+`).
    pub fn pipe(command: &OsStr, mode: &[u8]) -> io::Result<Self> {
        let piped_for = |letter| match mode.contains(&letter) || mode.contains(&b'+') {
            true => Stdio::piped(),
            false => Stdio::inherit(),
        };
        let mut child = shell(command).stdout(piped_for(b'r')).stdin(piped_for(b'w')).spawn()?;
        Ok(Self {
            reader: child.stdout.take().map(file_of),
            writer: child.stdin.take().map(file_of),
            command: Some(child),
            ..Self::default()
        })
    }

    pub fn is_seekable(&self) -> bool {
        self.is_seekable
    }

    pub fn can_read(&self) -> bool {
        self.reader.is_some() || self.is_standard_input
    }

    #[inline]
    pub fn can_write(&self) -> bool {
        self.writer.is_some()
    }

    pub fn descriptor(&self) -> Option<i32> {
        #[cfg(unix)]
        return self.either().map(std::os::fd::AsRawFd::as_raw_fd);
        #[cfg(not(unix))]
        None
    }

    /// What is in the buffer and has not been taken.
    #[inline]
    pub fn unread(&self) -> &[u8] {
        &self.input[self.taken..]
    }

    /// Takes so many of the [`Self::unread`] bytes.
    #[inline]
    pub fn consume(&mut self, count: usize) {
        self.taken += count;
    }

    /// Moves within the buffer. False if it does not reach so far.
    pub fn skip_in_buffer(&mut self, count: isize) -> bool {
        let place = self.taken.checked_add_signed(count).filter(|&it| it <= self.input.len());
        place.inspect(|&place| self.taken = place).is_some()
    }

    /// Refills a buffer that is used up, waiting if need be. It stays empty at the end. Standard
    /// input leaves all but `one_line` for other readers, if asked to.
    pub fn fill(&mut self, one_line: bool) -> io::Result<()> {
        self.flush()?;
        self.input.clear();
        self.taken = 0;
        if self.has_ended {
            return Ok(());
        }
        if self.is_standard_input {
            let mut shared = streams::input();
            let ready = shared.fill_buf()?;
            let line_end = one_line.then(|| memchr::memchr(b'\n', ready)).flatten();
            let count = line_end.map_or(ready.len(), |end| end + 1);
            self.input.extend_from_slice(&ready[..count]);
            shared.consume(count);
        } else if let Some(mut file) = self.reader.as_deref() {
            self.input.resize(BUFFER_BYTES, 0);
            let count = file.read(&mut self.input);
            self.input.truncate(*count.as_ref().unwrap_or(&0));
            count?;
        }
        self.has_ended = self.input.is_empty() && !self.is_seekable;
        Ok(())
    }

    #[inline]
    pub fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !self.input.is_empty() && self.is_seekable {
            self.settle()?;
        }
        self.output.extend_from_slice(bytes);
        if self.output.len() >= BUFFER_BYTES { self.flush() } else { Ok(()) }
    }

    /// What cannot be written is dropped, so that a failure is reported once.
    pub fn flush(&mut self) -> io::Result<()> {
        let written = match self.writer.as_deref() {
            Some(mut file) => file.write_all(&self.output),
            None => Ok(()),
        };
        self.output.clear();
        written
    }

    pub fn sync(&mut self) -> io::Result<()> {
        self.flush()?;
        if self.is_seekable { self.seekable()?.sync_all() } else { Ok(()) }
    }

    pub fn position(&self) -> io::Result<u64> {
        let written = self.seekable()?.stream_position()? + self.output.len() as u64;
        Ok(written.saturating_sub(self.unread().len() as u64))
    }

    pub fn seek(&mut self, position: u64) -> io::Result<()> {
        let distance = i128::from(position) - i128::from(self.position()?);
        if !isize::try_from(distance).is_ok_and(|it| self.skip_in_buffer(it)) {
            self.settle()?;
            self.seekable()?.seek(SeekFrom::Start(position))?;
        }
        Ok(())
    }

    pub fn size(&mut self) -> io::Result<u64> {
        self.flush()?;
        Ok(self.seekable()?.metadata()?.len())
    }

    /// Cuts the file off at the position.
    pub fn truncate(&mut self) -> io::Result<()> {
        self.settle()?;
        self.seekable()?.set_len(self.position()?)
    }

    /// Tells a command that no more input will come.
    pub fn stop_writing(&mut self) -> io::Result<()> {
        let flushed = self.flush();
        self.writer = None;
        flushed
    }

    /// Waits for the command, if there is one.
    pub fn close(mut self) -> io::Result<()> {
        let flushed = self.stop_writing();
        self.reader = None;
        self.command.map(|mut child| child.wait()).transpose().and(flushed)
    }

    /// Empties both buffers, so that the file's own position is the channel's.
    #[cold]
    fn settle(&mut self) -> io::Result<()> {
        self.flush()?;
        let position = self.position()?;
        self.seekable()?.seek(SeekFrom::Start(position))?;
        self.input.clear();
        self.taken = 0;
        Ok(())
    }

    fn either(&self) -> Option<&File> {
        self.reader.as_deref().or(self.writer.as_deref())
    }

    fn seekable(&self) -> io::Result<&File> {
        self.either().filter(|_| self.is_seekable).ok_or(ErrorKind::NotSeekable.into())
    }
}

/// A command line, as the system's shell runs it.
pub fn shell(line: &OsStr) -> Command {
    let (program, option) = if cfg!(unix) { ("/bin/sh", "-c") } else { ("cmd", "/C") };
    let mut command = Command::new(program);
    command.arg(option).arg(line);
    command
}

#[cfg(unix)]
use std::os::fd::OwnedFd as Owned;
#[cfg(windows)]
use std::os::windows::io::OwnedHandle as Owned;

fn file_of(pipe: impl Into<Owned>) -> Rc<File> {
    Rc::new(File::from(pipe.into()))
}
