//! File: whole files by name. Nothing stays open, so nothing written can be left in a buffer.

use super::operands::{self, Checked};
use super::{array, native};
use crate::heap::OutOfMemory;
use crate::os::files::{self, Outlast};
use crate::os::names;
use crate::runtime::{ErrorKind, Outcome, Primitive, Runtime, fail};
use crate::source::{Encoding, SAMPLE_BYTES};
use crate::value::{ClassId, Value};
use std::fs;
use std::io::{self, Read};
use std::path::Path;

pub static PRIMITIVES: &[Primitive] = &[
    native("File_READ_TEXT", 1, |runtime, args| {
        let bytes = read(runtime, args[1], size_of::<u32>())?;
        text_of(runtime, args[1], &bytes)
    }),
    native("File_READ_BYTES", 1, |runtime, args| {
        let bytes = read(runtime, args[1], 1)?;
        Ok(runtime.heap.new_indexed(ClassId::BYTE_ARRAY, &bytes)?)
    }),
    native("File_WRITE", 2, |runtime, args| {
        write(
            runtime,
            args,
            |_| Encoding::Narrow,
            |path, bytes| files::replace(path, &[bytes], Outlast::Process),
        )
    }),
    native("File_APPEND", 2, |runtime, args| {
        write(runtime, args, |path| encoding_of(path).unwrap_or(Encoding::Narrow), files::append)
    }),
    native("File_EXISTS", 1, |runtime, args| {
        attempt(runtime, "find", args[1], |path| Ok(Value::boolean(path.exists())))
    }),
    native("File_IS_DIRECTORY", 1, |runtime, args| {
        attempt(runtime, "find", args[1], |path| Ok(Value::boolean(path.is_dir())))
    }),
    native("File_SIZE", 1, |runtime, args| {
        let size = attempt(runtime, "measure", args[1], |path| fs::metadata(path))?.len();
        Ok(runtime.heap.new_i128(size.into())?)
    }),
    native("File_DELETE", 1, |runtime, args| {
        let delete =
            |path: &Path| if path.is_dir() { fs::remove_dir(path) } else { fs::remove_file(path) };
        attempt(runtime, "delete", args[1], delete).and(Ok(args[0]))
    }),
    native("File_RENAME", 2, |runtime, args| {
        let target = names::from_text(&operands::text(runtime, args[2])?);
        attempt(runtime, "rename", args[1], |path| fs::rename(path, target)).and(Ok(args[0]))
    }),
    native("File_CREATE_DIRECTORY", 1, |runtime, args| {
        attempt(runtime, "create", args[1], |path| fs::create_dir_all(path)).and(Ok(args[0]))
    }),
    native("File_ENTRIES", 1, entries),
];

/// Turns the failure of an action on a path into a FileError that names both.
fn attempt<T>(
    runtime: &Runtime,
    verb: &str,
    path: Value,
    action: impl FnOnce(&Path) -> io::Result<T>,
) -> Checked<T> {
    let path = operands::text(runtime, path)?;
    action(names::from_text(&path).as_ref())
        .or_else(|error| fail(ErrorKind::FileError, format!("cannot {verb} {path}: {error}")))
}

/// Stops at what the heap could hold, because a device may never end.
fn read(runtime: &Runtime, path: Value, element_bytes: usize) -> Checked<Vec<u8>> {
    let (limit, mut bytes) = (runtime.heap.max_bytes() / element_bytes, Vec::new());
    attempt(runtime, "read", path, |path| {
        fs::File::open(path)?.take(limit as u64).read_to_end(&mut bytes)
    })?;
    if bytes.len() < limit { Ok(bytes) } else { Err(OutOfMemory.into()) }
}

/// The String in the bytes of the file at `path`.
pub fn text_of(runtime: &mut Runtime, path: Value, bytes: &[u8]) -> Outcome {
    let (name, decoded) =
        (operands::text(runtime, path)?, Encoding::of_data(bytes, true).decode(bytes));
    runtime.console.warn_of_guess(&name, &decoded)?;
    Ok(runtime.heap.new_string(decoded.unmarked())?)
}

/// Of a regular file: reading anything else would take away what it holds, or wait.
fn encoding_of(path: &Path) -> Option<Encoding> {
    let length = fs::metadata(path).ok().filter(fs::Metadata::is_file)?.len();
    let mut start = Vec::with_capacity(SAMPLE_BYTES);
    fs::File::open(path).ok()?.take(SAMPLE_BYTES as u64).read_to_end(&mut start).ok()?;
    Some(Encoding::of_data(&start, length <= SAMPLE_BYTES as u64))
}

fn write(
    runtime: &mut Runtime,
    args: &[Value],
    encoding: fn(&Path) -> Encoding,
    store: fn(&Path, &[u8]) -> io::Result<()>,
) -> Outcome {
    // It may be standard output by another name, where what was printed comes first.
    if operands::text(runtime, args[1])?.starts_with("/dev/") {
        runtime.console.flush()?;
    }
    if let Some(text) = runtime.text(args[2]) {
        attempt(runtime, "write", args[1], |path| store(path, &encoding(path).encode(&text)))?;
    } else {
        let bytes = array::elements(runtime, args[2])
            .or_else(|_| operands::wrong_type(runtime, "a String or a ByteArray", args[2]))?;
        attempt(runtime, "write", args[1], |path| store(path, bytes))?;
    }
    Ok(args[0])
}

fn entries(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let mut names: Vec<_> = attempt(runtime, "list", args[1], |path| {
        fs::read_dir(path)?.map(|entry| Ok(entry?.file_name())).collect()
    })?;
    names.sort();
    let names: Result<Vec<Value>, _> =
        names.iter().map(|name| runtime.heap.new_string(&names::to_text(name))).collect();
    Ok(runtime.heap.new_array(&names?)?)
}
