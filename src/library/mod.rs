//! The class library, embedded in the binary as source. A class is made when a program first
//! touches it, and a method is compiled when it is first looked up.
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
use index::{FileEntry, MethodEntry, PartEntry, Span};

/// The folders of a dialect's layers, lowest first.
pub type Layers = &'static [&'static str];

/// What errors and backtraces put before a file's path.
const FOLDER: &str = "library/";

#[derive(Clone, Copy)]
struct Library {
    text: &'static str,
    files: &'static [FileEntry],
    parts: &'static [PartEntry],
    methods: &'static [MethodEntry],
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
        if let Some(index::Index { text, files, parts, methods }) = &*ON_DISK {
            return Library { text, files, parts, methods };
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

    fn source(self, part: &PartEntry, text: Span, start: Position) -> Source {
        Source {
            name: [FOLDER, self.path(part)].concat().into(),
            text: self.slice(text).to_owned(),
            start,
        }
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

/// The heading and the variables of each part of a class, lowest first. Empty if the layers have no
/// such class.
pub fn outlines(layers: Layers, class: &str) -> Vec<Source> {
    let library = library();
    let outline = |part: &PartEntry| {
        library.source(part, part.outline, Position { line: part.line, column: 1 })
    };
    library.parts_of(layers, class).map(outline).collect()
}

/// The methods of one side of a class, as text.
#[derive(Clone, Default)]
pub struct Methods(Vec<(&'static PartEntry, &'static [MethodEntry])>);

impl Methods {
    pub fn of(layers: Layers, class: &str, is_class_side: bool) -> Self {
        let library = library();
        let with_methods = |part: &'static PartEntry| {
            let (start, end) = part.methods[usize::from(is_class_side)];
            (start < end).then(|| (part, &library.methods[start as usize..end as usize]))
        };
        Self(library.parts_of(layers, class).filter_map(with_methods).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The highest layer's method for a selector.
    pub fn source(&self, selector: &str) -> Option<Source> {
        let (library, hash) = (library(), index::hash(selector));
        self.0.iter().rev().find_map(|&(part, methods)| {
            let alike = methods[methods.partition_point(|it| it.hash < hash)..].iter();
            let mut alike = alike.take_while(|it| it.hash == hash);
            let &MethodEntry { text, line, column, .. } =
                alike.find(|it| library.slice(it.selector) == selector)?;
            Some(library.source(part, text, Position { line, column }))
        })
    }

    /// Part by part, in the order of their definition. One that a higher part replaces comes twice.
    pub fn selectors(&self) -> Vec<&'static str> {
        let in_order = |(_, methods): &(_, &'static [MethodEntry])| {
            let mut methods = methods.to_vec();
            methods.sort_unstable_by_key(|method| method.text);
            methods
        };
        self.0.iter().flat_map(in_order).map(|method| library().slice(method.selector)).collect()
    }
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
