//! What an image knows of the library: which of its state belongs to one run, and is not saved.

use crate::runtime::{Origin, Runtime, Symbol};
use crate::value::{ClassId, Value};

/// The objects for the standard streams.
const STREAMS: [&str; 6] = ["Transcript", "Stdin", "Stderr", "stdin", "stdout", "stderr"];

/// Class variables, each with its class.
const VARIABLES_OF_A_RUN: [(&str, &str); 12] = [
    ("BulkSearch", "Probe"),
    ("FileOpener", "Limit"),
    ("FileOpener", "Owners"),
    ("Loader", "Escape"),
    ("Loader", "GoesOnAfterErrors"),
    ("Loader", "IsRegressionTest"),
    ("Loader", "IsScript"),
    ("Loader", "OnCompileError"),
    ("Nesting", "Innermost"),
    ("ObjectMemory", "Image"),
    ("Random", "Default"),
    ("SystemDictionary", "Settings"),
];

/// As `--dialect` names it: the library's top layer.
pub fn dialect_name(runtime: &Runtime) -> &'static str {
    runtime.dialect.layers.last().copied().unwrap_or_default()
}

/// The name that the library has for one of its classes, which programs may know by another.
pub fn own_name(runtime: &Runtime, id: ClassId) -> &str {
    let backed = runtime.dialect.backed_classes.iter().find(|it| it.0 == id).map(|it| it.1);
    let class = runtime.class(id);
    backed.or(class.module.as_ref().map(|module| &*module.code.name)).unwrap_or(&class.name)
}

pub fn is_variable_saved(runtime: &Runtime, class: ClassId, name: Symbol) -> bool {
    !VARIABLES_OF_A_RUN.contains(&(own_name(runtime, class), runtime.name(name)))
}

/// One of the library's globals that is no class. The VM that opens the image has its own.
#[derive(Clone, Copy)]
pub struct Singleton {
    pub name: Symbol,
    pub object: Value,
    /// Its fields are saved.
    pub has_state: bool,
}

/// Those that have been made so far, by name.
pub fn singletons(runtime: &Runtime) -> Vec<Singleton> {
    let objects = runtime.globals_of(Origin::Library).filter(|it| runtime.as_class(it.1).is_none());
    let mut singletons = Vec::from_iter(objects.map(|(name, object)| {
        let has_state = runtime.heap.fields(object).iter().any(|field| !field.is_nil())
            && !STREAMS.contains(&&**runtime.name(name));
        Singleton { name, object, has_state }
    }));
    singletons.sort_by_key(|it| runtime.name(it.name));
    singletons
}
