//! Namespace: the globals whose names start with a namespace's path.

use super::{native, operands};
use crate::runtime::{Outcome, Primitive, Runtime};
use crate::value::Value;

pub static PRIMITIVES: &[Primitive] = &[native("Namespace_NAMES", 1, names)];

/// What follows a prefix in the names of the globals, the library's among them, up to no further
/// dot. It loads no class.
fn names(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let prefix = operands::text(runtime, args[1])?;
    let own: Vec<_> = runtime.program_globals().map(|it| runtime.name(it.0).clone()).collect();
    let all = own.iter().map(|name| &**name).chain((runtime.dialect.library_globals)());
    let inside = all.filter_map(|name| name.strip_prefix(&prefix)).filter(|it| !it.contains('.'));
    let mut names: Vec<&str> = inside.collect();
    names.sort_unstable();
    names.dedup();
    Ok(runtime.new_symbols(names)?)
}
