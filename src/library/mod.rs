//! The class library, embedded in the binary as source. A class is compiled when a program first
//! touches it.
//!
//! The library is in *layers*, one folder each, and a dialect names those that it uses. A class is
//! made of *parts*: its definition in the lowest layer that has it, and whatever the layers above
//! add. `Name extend [...]` adds or replaces methods. A second `class Name : Superclass [...]` can
//! also add variables, and puts the class under that superclass.
//!
//! Fields and private selectors start with `_`, so that a program's subclasses never collide with
//! them. docs/library.md is made from the comments: one that stands before a run of methods
//! describes them all, and methods with no comment before them are left out.

#[cfg_attr(not(debug_assertions), expect(dead_code, reason = "the build script does the scanning"))]
mod index;

use crate::bytecode::Position;
use crate::source::Source;
use index::{FileEntry, PartEntry, Span};

/// The folders of a dialect's layers, lowest first.
pub type Layers = &'static [&'static str];

/// What errors and backtraces put before a file's path.
const FOLDER: &str = "library/";

#[derive(Clone, Copy)]
struct Library {
    text: &'static str,
    files: &'static [FileEntry],
    parts: &'static [PartEntry],
}

static EMBEDDED: Library = include!(concat!(env!("OUT_DIR"), "/library.rs"));

/// A dev build reads the folder that `STVM_LIBRARY` names, so that an edit needs no build.
fn library() -> Library {
    #[cfg(debug_assertions)]
    {
        static ON_DISK: std::sync::LazyLock<Option<index::Index>> =
            std::sync::LazyLock::new(|| {
                let folder = std::env::var_os("STVM_LIBRARY")?;
                Some(index::Index::of_folder(folder.as_ref()).expect("STVM_LIBRARY can be read"))
            });
        if let Some(index::Index { text, files, parts }) = &*ON_DISK {
            return Library { text, files, parts };
        }
    }
    EMBEDDED
}

impl Library {
    fn slice(self, span: Span) -> &'static str {
        index::slice(self.text, span)
    }

    fn path(self, part: &PartEntry) -> &'static str {
        self.slice(self.files[part.file as usize].path)
    }

    fn is_in(self, part: &PartEntry, layer: &str) -> bool {
        self.path(part).strip_prefix(layer).is_some_and(|rest| rest.starts_with('/'))
    }

    fn parts_of(self, layers: Layers, class: &str) -> impl Iterator<Item = &'static PartEntry> {
        let from = &self.parts[self.parts.partition_point(|it| self.slice(it.class) < class)..];
        let own = &from[..from.iter().take_while(|it| self.slice(it.class) == class).count()];
        layers.iter().flat_map(move |layer| own.iter().filter(move |it| self.is_in(it, layer)))
    }
}

/// The source of each part of a class, lowest first. Empty if the layers have no such class.
pub fn parts(layers: Layers, class: &str) -> Vec<Source> {
    let library = library();
    let source = |part: &PartEntry| Source {
        name: [FOLDER, library.path(part)].concat().into(),
        text: library.slice(part.text).to_owned(),
        start: Position { line: part.line, column: 1 },
    };
    library.parts_of(layers, class).map(source).collect()
}

/// Whether the layers have such a class, and its comment does not say that it is private.
pub fn is_public(layers: Layers, class: &str) -> bool {
    library().parts_of(layers, class).next().is_some_and(|part| !part.is_private)
}

/// The names of the layers' classes, in order.
pub fn class_names(layers: Layers) -> impl Iterator<Item = &'static str> {
    let library = library();
    let classes =
        library.parts.chunk_by(move |a, b| library.slice(a.class) == library.slice(b.class));
    classes
        .filter(move |parts| parts.iter().any(|it| layers.iter().any(|own| library.is_in(it, own))))
        .map(move |parts| library.slice(parts[0].class))
}

/// The whole text of a file, by the name that backtraces give it.
pub fn file(name: &str) -> Option<&'static str> {
    let (library, path) = (library(), name.strip_prefix(FOLDER)?);
    let place = library.files.binary_search_by_key(&path, |file| library.slice(file.path)).ok()?;
    Some(library.slice(library.files[place].text))
}

/// Changes whenever any file does.
pub fn checksum() -> u32 {
    crc32fast::hash(library().text.as_bytes())
}

#[cfg(test)]
mod tests;
