//! FilePath: the file system and commands, by names that are bytes. A failure is a FileError with
//! the system's text.

use super::native;
use super::operands::{self, Checked};
use crate::os::channel::{self, Channel};
use crate::os::{names, status};
use crate::runtime::{ErrorKind, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

pub static PRIMITIVES: &[Primitive] = &[
    native("FilePath_OPEN", 2, |runtime, args| open(runtime, args, Channel::open)),
    native("FilePath_PIPE", 2, |runtime, args| {
        runtime.flush_output()?;
        open(runtime, args, |command, mode| Channel::pipe(command.as_os_str(), mode))
    }),
    native("FilePath_RUN", 1, |runtime, args| {
        runtime.flush_output()?;
        let ended = checked(channel::shell(path(runtime, args[1])?.as_os_str()).status())?;
        Ok(Value::wrapped(status::wait_status(ended).into()))
    }),
    native("FilePath_STATUS", 1, |runtime, args| facts(runtime, args[1], Path::metadata)),
    native("FilePath_LINK_STATUS", 1, |runtime, args| {
        facts(runtime, args[1], Path::symlink_metadata)
    }),
    native("FilePath_ALLOWS", 2, |runtime, args| {
        let bits = operands::integer(runtime, args[2])? as i32;
        Ok(Value::boolean(status::allows(&path(runtime, args[1])?, bits)))
    }),
    native("FilePath_SET_MODE", 2, |runtime, args| {
        let mode = operands::integer(runtime, args[2])? as u32;
        change(runtime, args, |path| status::set_mode(path, mode))
    }),
    native("FilePath_SET_TIMES", 3, |runtime, args| {
        let read = operands::integer(runtime, args[2])?;
        let written = operands::integer(runtime, args[3])?;
        change(runtime, args, |path| status::set_times(path, read, written))
    }),
    native("FilePath_REMOVE", 1, |runtime, args| {
        change(runtime, args, |path| match path.symlink_metadata()?.is_dir() {
            true => fs::remove_dir(path),
            false => fs::remove_file(path),
        })
    }),
    native("FilePath_RENAME", 2, |runtime, args| {
        let target = path(runtime, args[2])?;
        change(runtime, args, |path| fs::rename(path, target))
    }),
    native("FilePath_LINK", 2, |runtime, args| {
        let link = path(runtime, args[2])?;
        change(runtime, args, |path| fs::hard_link(path, link))
    }),
    native("FilePath_SYMBOLIC_LINK", 2, |runtime, args| {
        let link = path(runtime, args[2])?;
        change(runtime, args, |path| status::symlink(path, link))
    }),
    native("FilePath_CREATE_DIRECTORY", 1, |runtime, args| {
        change(runtime, args, |path| fs::create_dir(path))
    }),
    native("FilePath_ENTRIES", 1, |runtime, args| {
        let entries = checked(fs::read_dir(path(runtime, args[1])?))?;
        let mut names: Vec<_> = checked(entries.map(|entry| Ok(entry?.file_name())).collect())?;
        names.sort();
        let names: Result<Vec<Value>, _> = names
            .iter()
            .map(|name| runtime.heap.new_byte_string(name.as_encoded_bytes()))
            .collect();
        Ok(runtime.heap.new_array(&names?)?)
    }),
    native("FilePath_WORKING_DIRECTORY", 0, |runtime, _| name(runtime, env::current_dir())),
    native("FilePath_SET_WORKING_DIRECTORY", 1, |runtime, args| {
        change(runtime, args, |path| env::set_current_dir(path))
    }),
    native("FilePath_EXECUTABLE", 0, |runtime, _| name(runtime, env::current_exe())),
];

fn checked<T>(result: io::Result<T>) -> Checked<T> {
    result.or_else(|error| fail(ErrorKind::FileError, status::error_text(&error)))
}

fn path(runtime: &Runtime, name: Value) -> Checked<PathBuf> {
    Ok(names::from_bytes(&operands::bytes(runtime, name)?).into())
}

fn name(runtime: &mut Runtime, path: io::Result<PathBuf>) -> Outcome {
    Ok(runtime.heap.new_byte_string(checked(path)?.as_os_str().as_encoded_bytes())?)
}

fn change(
    runtime: &Runtime,
    args: &[Value],
    action: impl FnOnce(&Path) -> io::Result<()>,
) -> Outcome {
    checked(action(&path(runtime, args[1])?)).and(Ok(args[0]))
}

/// Answers the new channel's handle.
fn open(
    runtime: &mut Runtime,
    args: &[Value],
    open: fn(&Path, &[u8]) -> io::Result<Channel>,
) -> Outcome {
    let channel = checked(open(&path(runtime, args[1])?, &operands::bytes(runtime, args[2])?))?;
    Ok(Value::wrapped(runtime.files.add(channel)))
}

fn facts(
    runtime: &mut Runtime,
    name: Value,
    ask: fn(&Path) -> io::Result<fs::Metadata>,
) -> Outcome {
    let facts = status::facts(&checked(ask(&path(runtime, name)?))?);
    let facts: Result<Vec<Value>, _> =
        facts.iter().map(|&fact| runtime.heap.new_i128(fact.into())).collect();
    Ok(runtime.heap.new_array(&facts?)?)
}
