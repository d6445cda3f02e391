//! What the system knows about a path, in Unix's terms, and the text of its errors.

use std::io;

/// The system's own words, without the number that Rust adds.
pub fn error_text(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_owned()
}

pub use system::*;

#[cfg(unix)]
mod system {
    use nix::sys::time::TimeVal;
    use nix::unistd::{AccessFlags, access};
    use std::fs::{self, Metadata, Permissions};
    pub use std::os::unix::fs::symlink;
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    use std::{io, path::Path};

    /// The mode, the size, and the seconds since 1970 of the last read, write and change.
    pub fn facts(file: &Metadata) -> [i64; 5] {
        [file.mode().into(), file.len() as i64, file.atime(), file.mtime(), file.ctime()]
    }

    /// Whether this user may read (4), write (2) or execute (1).
    pub fn allows(path: &Path, bits: i32) -> bool {
        access(path, AccessFlags::from_bits_truncate(bits)).is_ok()
    }

    pub fn set_mode(path: &Path, mode: u32) -> io::Result<()> {
        fs::set_permissions(path, Permissions::from_mode(mode))
    }

    pub fn set_times(path: &Path, read: i64, written: i64) -> io::Result<()> {
        Ok(nix::sys::stat::utimes(path, &TimeVal::new(read, 0), &TimeVal::new(written, 0))?)
    }

    /// As C's `system` answers it.
    pub fn wait_status(status: std::process::ExitStatus) -> i32 {
        std::os::unix::process::ExitStatusExt::into_raw(status)
    }
}

#[cfg(not(unix))]
mod system {
    use std::io::{self, ErrorKind::Unsupported};
    use std::time::{SystemTime, UNIX_EPOCH};
    use std::{fs::Metadata, path::Path};

    pub fn facts(file: &Metadata) -> [i64; 5] {
        let seconds = |time: io::Result<SystemTime>| {
            let since = time.ok().and_then(|it| it.duration_since(UNIX_EPOCH).ok());
            since.unwrap_or_default().as_secs() as i64
        };
        let mode = if file.is_dir() { 0o40755 } else { 0o100644 };
        let times = [file.accessed(), file.modified(), file.created()].map(seconds);
        [mode, file.len() as i64, times[0], times[1], times[2]]
    }

    pub fn allows(path: &Path, bits: i32) -> bool {
        path.metadata().is_ok_and(|it| bits & 2 == 0 || !it.permissions().readonly())
    }

    pub fn set_mode(_: &Path, _: u32) -> io::Result<()> {
        Err(Unsupported.into())
    }

    pub fn set_times(_: &Path, _: i64, _: i64) -> io::Result<()> {
        Err(Unsupported.into())
    }

    pub fn symlink(_: impl AsRef<Path>, _: impl AsRef<Path>) -> io::Result<()> {
        Err(Unsupported.into())
    }

    pub fn wait_status(status: std::process::ExitStatus) -> i32 {
        status.code().unwrap_or(1) << 8
    }
}
