//! Saves the history in the form that the line editor loads. Its own way of saving empties the file
//! first, so a full disk would lose every entry.

use crate::os::files::{self, Outlast};
use std::fs::OpenOptions;
use std::io::{self, Read};
use std::path::Path;

pub const MAX_ENTRIES: usize = 1000;
const HEADER: &[u8] = b"#V2\n";

/// Adds to what is in the file now, which another shell may have written.
pub fn save(path: &Path, entry: &str) -> io::Result<()> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    let mut old = Vec::new();
    options.read(true).append(true).create(true).open(path)?.read_to_end(&mut old)?;

    let line = entry.replace('\\', r"\\").replace('\n', r"\n") + "\n";
    let entries = old.strip_prefix(HEADER).unwrap_or(&old);
    let entries: Vec<&[u8]> = entries.split_inclusive(|&byte| byte == b'\n').collect();
    if old.starts_with(HEADER) && entries.len() < MAX_ENTRIES {
        return files::append(path, line.as_bytes());
    }
    let kept = entries[entries.len().saturating_sub(MAX_ENTRIES - 1)..].concat();
    files::replace(path, &[HEADER, &kept, line.as_bytes()], Outlast::Process)
}

#[test]
fn the_editor_loads_the_newest_entries_as_they_were_typed() {
    use rustyline::history::{DefaultHistory, History};
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("history");
    let entry = |number: usize| format!("{number} \\\\\n2 \"\\n\"");
    (0..MAX_ENTRIES + 2).for_each(|number| save(&path, &entry(number)).unwrap());
    let mut history = DefaultHistory::new();
    history.set_max_len(2 * MAX_ENTRIES).unwrap();
    history.load(&path).unwrap();
    assert!(history.iter().cloned().eq((2..MAX_ENTRIES + 2).map(entry)));
}
