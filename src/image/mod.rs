//! Images: a program's classes and variables, and all that they reach, in a file that later
//! releases can open. docs/images.md describes the format.
//!
//! ```text
//! machine -> save* -> format -> file -> format -> restore* -> machine
//! ```

pub mod file;
pub mod format;
mod hashes;
mod library;
mod refusal;
mod restore;
mod restore_code;
mod restore_edits;
mod save;
mod save_code;
mod save_methods;

pub use refusal::Refusal;
pub use restore::restore;
pub use save::save;

use crate::interpreter::Machine;
use crate::os::names;
use crate::runtime::{ErrorKind, Outcome, fail};
use crate::value::Value;
use std::fs::File;
use std::path::Path;

/// What `Smalltalk snapshot:` does with its argument.
pub fn snapshot(machine: &mut Machine, path: Value) -> Outcome {
    let Some(path) = machine.runtime.text(path) else {
        return fail(ErrorKind::TypeError, "the name of an image must be a String");
    };
    let name = match machine.runtime.dialect.strings_are_bytes {
        true => names::from_bytes(&Vec::from_iter(path.chars().map(|byte| byte as u8))),
        false => names::from_text(&path),
    };
    match file::write(name.as_ref(), &save(machine)?) {
        Ok(()) => Ok(Value::NIL),
        Err(error) => fail(ErrorKind::FileError, format!("cannot write image {path}: {error}")),
    }
}

/// Fills a fresh machine from a file. After a refusal the machine must not run.
pub fn open(machine: &mut Machine, path: &Path) -> Result<(), Refusal> {
    let body = file::read(File::open(path)?, machine.runtime.heap.max_bytes())?;
    restore(machine, &body)
}
