//! Does again what a program did to classes once they were defined. Nothing has instances yet.

use super::format::{AddedFields, Indexed, LibraryMethod, MethodName, PartNumber};
use super::refusal::{Refusal, entry};
use super::restore_code::{RestoredPart, library_class};
use crate::heap::{Format, Header};
use crate::runtime::{Diversion, Replacements, Runtime, Shape, Symbol, World, reshape};
use crate::value::{ClassId, Value};

/// No method is ever given this serial number.
const NO_SERIAL: usize = (1 << 46) - 1;

/// A world in which no code has run, so that the only objects to reshape are classes.
struct Unstarted<'a>(&'a mut Runtime);

impl World for Unstarted<'_> {
    fn runtime(&mut self) -> &mut Runtime {
        self.0
    }

    fn find_objects(&mut self, is_wanted: &mut dyn FnMut(Header, &[Value]) -> bool) -> Vec<Value> {
        let classes = self.0.class_ids().map(|id| self.0.class(id).object);
        classes.filter(|&it| self.0.heap.header(it).is_some_and(|it| is_wanted(it, &[]))).collect()
    }

    fn replace(&mut self, replacements: &Replacements) {
        self.0.replace_roots(replacements);
    }
}

fn extend(
    runtime: &mut Runtime,
    class: ClassId,
    more: &[String],
    format: Option<Format>,
) -> Result<(), String> {
    let shape =
        Shape { superclass: None, fields: [runtime.own_fields(class), more].concat(), format };
    reshape(&mut Unstarted(runtime), class, shape).map_err(|diversion| match *diversion {
        Diversion::Failed(_, cause) => cause.into(),
        _ => String::new(),
    })
}

/// This comes before all parts, whose layouts depend on it.
pub fn add_fields(runtime: &mut Runtime, added: &AddedFields) -> Result<(), Refusal> {
    let class = library_class(runtime, &added.class)?;
    for (side, names) in [class, runtime.metaclass(class)].into_iter().zip(&added.fields) {
        // A later library may have come to declare one itself.
        let is_new = |name: &&String| !runtime.class(side).fields.contains(name);
        let names = Vec::from_iter(names.iter().filter(is_new).cloned());
        extend(runtime, side, &names, None).map_err(Refusal::Incompatible)?;
    }
    Ok(())
}

pub fn set_format(
    runtime: &mut Runtime,
    parts: &[RestoredPart],
    (part, indexed): (PartNumber, Indexed),
) -> Result<(), Refusal> {
    let format = match indexed {
        Indexed::Values => Format::Values,
        Indexed::Words => Format::Words,
        Indexed::Bytes => Format::Bytes,
    };
    extend(runtime, entry(parts, part, "part")?.class, &[], Some(format))
        .map_err(Refusal::Malformed)
}

/// The holder and the selector.
pub fn locate(
    runtime: &mut Runtime,
    parts: &[RestoredPart],
    method: &LibraryMethod,
) -> Result<(ClassId, Symbol), Refusal> {
    let class = entry(parts, method.class, "part")?.class;
    let holder = if method.is_class_side { runtime.metaclass(class) } else { class };
    Ok((holder, runtime.intern(&method.selector)))
}

/// The serial number that a CompiledMethod now holds for a method.
pub fn serial(
    runtime: &mut Runtime,
    parts: &[RestoredPart],
    name: &MethodName,
) -> Result<Value, Refusal> {
    let method = match name {
        &MethodName::Saved(part, place) => Some(entry(parts, part, "part")?.method(place)?),
        MethodName::Library(method) => {
            let (holder, selector) = locate(runtime, parts, method)?;
            runtime.own_method(holder, selector)
        }
        MethodName::Gone => None,
    };
    method.inspect(|&id| runtime.keep_method(id));
    Ok(Value::count(method.map_or(NO_SERIAL, |id| runtime.method(id).serial as usize)))
}
