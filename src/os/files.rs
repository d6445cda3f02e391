//! Writing a file whole or not at all. Everything that stvm stores goes through here.

use super::streams;
use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

/// More than any system follows, so that it is the system that reports a ring of links.
const MAX_LINKS: usize = 64;

/// What the new contents must outlast once [`replace`] has returned.
#[derive(Clone, Copy, PartialEq)]
pub enum Outlast {
    /// The system writes them out when it likes.
    Process,
    /// The file and its folder are flushed to the disk.
    PowerCut,
}

/// Makes `parts`, one after another, the contents of the file that `path` leads to. After a
/// failure, a regular file holds what it held before. Devices and pipes are written in place.
pub fn replace(path: &Path, parts: &[&[u8]], outlast: Outlast) -> io::Result<()> {
    let path = match follow_links(path) {
        Target::Named(path) => path,
        Target::Open(link) => return write_to_open(&link, parts),
    };
    // A rename would not ask whether the file may be written.
    let mut file = match OpenOptions::new().write(true).open(&path) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            return write_and_rename(&path, parts, None, outlast);
        }
        opened => opened?,
    };
    let old = file.metadata()?;
    if !old.is_file() {
        return write_parts(&mut file, parts);
    }
    if outlast == Outlast::Process && has_other_names(&old) {
        return overwrite(&path, file, parts, outlast);
    }
    match write_and_rename(&path, parts, Some(&old), outlast) {
        Err(error) if forbids_only_renaming(&error) => overwrite(&path, file, parts, outlast),
        result => result,
    }
}

/// Adds to the end of a file, and takes back what it has added if it cannot add all.
pub fn append(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if let Target::Open(link) = follow_links(path) {
        return write_to_open(&link, &[bytes]);
    }
    let mut file = OpenOptions::new().append(true).create(true).open(path)?;
    let before = file.metadata()?.len();
    file.write_all(bytes).inspect_err(|_| {
        // A file that has grown by more than that holds what another process added.
        if file.metadata().is_ok_and(|now| now.len() < before + bytes.len() as u64) {
            let _ = file.set_len(before);
        }
    })
}

/// Finds out ahead of long work whether [`replace`] would be refused, and changes nothing.
pub fn check_writable(path: &Path) -> io::Result<()> {
    let Target::Named(path) = follow_links(path) else { return Ok(()) };
    match fs::metadata(&path) {
        // Opening and closing a pipe would end its reader.
        Ok(found) if !found.is_file() && !found.is_dir() => Ok(()),
        Ok(_) => OpenOptions::new().write(true).open(&path).map(drop),
        Err(_) => fs::remove_file(create_beside(&path, None)?.0),
    }
}

enum Target {
    /// The name at the end of the links, which need not exist.
    Named(PathBuf),
    /// A link to what a process has open, such as `/dev/fd/1`. That must stay the same file.
    Open(PathBuf),
}

fn follow_links(path: &Path) -> Target {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        if path.starts_with("/dev/fd") {
            return Target::Open(path);
        }
        let Ok(target) = fs::read_link(&path) else { break };
        let folder = folder_of(&path);
        if fs::canonicalize(folder).is_ok_and(|folder| folder.starts_with("/proc")) {
            return Target::Open(path);
        }
        path = folder.join(target);
    }
    Target::Named(path)
}

/// Opened anew, a standard stream would have a position of its own, and one would write over the
/// other.
fn write_to_open(link: &Path, parts: &[&[u8]]) -> io::Result<()> {
    let is_ours = link.starts_with("/dev/fd") || link.starts_with("/proc/self/fd");
    match link.file_name().and_then(|number| number.to_str()).filter(|_| is_ours) {
        Some("1") => parts.iter().try_for_each(|part| streams::write_output(part)),
        Some("2") => parts.iter().try_for_each(|part| streams::write_error_bytes(part)),
        _ => write_parts(&mut OpenOptions::new().append(true).open(link)?, parts),
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn write_parts(file: &mut File, parts: &[&[u8]]) -> io::Result<()> {
    parts.iter().try_for_each(|part| file.write_all(part))
}

fn write_and_rename(
    path: &Path,
    parts: &[&[u8]],
    old: Option<&Metadata>,
    outlast: Outlast,
) -> io::Result<()> {
    let (temporary, mut file) = create_beside(path, old)?;
    let mut fill_and_rename = || {
        write_parts(&mut file, parts)?;
        if let Some(old) = old {
            keep_owner(&file, old)?;
            file.set_permissions(old.permissions())?;
        }
        if outlast == Outlast::PowerCut {
            file.sync_all()?;
        }
        fs::rename(&temporary, path)
    };
    fill_and_rename().inspect_err(|_| drop(fs::remove_file(&temporary)))?;
    if outlast == Outlast::PowerCut {
        // The file is in place by now, and not every system can flush a folder.
        let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
    }
    Ok(())
}

/// A new file in the same folder, since a rename is atomic only within one file system.
fn create_beside(path: &Path, old: Option<&Metadata>) -> io::Result<(PathBuf, File)> {
    let mut options = OpenOptions::new();
    options.write(true).create_new(true);
    #[cfg(unix)]
    if old.is_some() {
        // The old file may be private.
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    let mut attempt = 0;
    loop {
        let temporary = folder_of(path).join(format!(".stvm-{}-{attempt}.tmp", std::process::id()));
        match options.open(&temporary) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            created => return Ok((temporary, created?)),
        }
    }
}

/// The folder is closed to us, or the file is another user's, is mounted, or is the kernel's.
fn forbids_only_renaming(error: &io::Error) -> bool {
    use ErrorKind::{NotFound, PermissionDenied, ReadOnlyFilesystem, ResourceBusy, Unsupported};
    matches!(
        error.kind(),
        PermissionDenied | ReadOnlyFilesystem | ResourceBusy | NotFound | Unsupported
    )
}

/// For a file that a new one cannot stand in for. The old contents are put back after a failure,
/// which takes no room that the file does not have already.
fn overwrite(path: &Path, mut file: File, parts: &[&[u8]], outlast: Outlast) -> io::Result<()> {
    let old = fs::read(path);
    if let Err(error) = write_parts(&mut file, parts) {
        if let Ok(old) = old {
            // If this stops short too, it has passed all that the first write changed.
            let _ = file.rewind().and_then(|()| file.write_all(&old));
            let _ = file.set_len(old.len() as u64);
        }
        return Err(error);
    }
    file.set_len(parts.iter().map(|part| part.len() as u64).sum())?;
    if outlast == Outlast::PowerCut { file.sync_all() } else { Ok(()) }
}

#[cfg(unix)]
fn has_other_names(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    let new = file.metadata()?;
    if (new.uid(), new.gid()) == (old.uid(), old.gid()) {
        return Ok(());
    }
    fchown(file, Some(old.uid()), Some(old.gid())).or(Err(ErrorKind::PermissionDenied.into()))
}

#[cfg(not(unix))]
fn has_other_names(_: &Metadata) -> bool {
    false
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}
