//! The records of an image's body, in postcard's encoding:
//!
//! ```text
//! [Catalogue][Object]...[Slot]...
//! ```
//!
//! The slots are the contents of each object in turn. They come apart from the objects so that a
//! reader can make every object before it fills any, which takes care of cycles.
//!
//! Files in this form must stay readable for good, and the order of fields and variants is the
//! encoding: any change here needs a new version. Nothing in it depends on the heap's layout, on
//! class identities or on what the optimiser decides.

use super::refusal::{Refusal, malformed};
use crate::bytecode::Body;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// A place in [`Catalogue::parts`]. As a class, it means the one that the part is or belongs to.
pub type PartNumber = u32;

#[derive(Debug, Serialize, Deserialize)]
pub struct Catalogue {
    /// Of the hash functions that placed the keys of sets and dictionaries.
    pub fingerprint: u32,
    /// Where the sequence of identity hashes stood.
    pub hash_sequence: u32,
    /// Each refers only to earlier ones.
    pub parts: Vec<Part>,
    pub blocks: Vec<BlockCode>,
    pub roots: Vec<(Root, Slot)>,
    pub object_count: u32,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Part {
    /// With the names that its instances' fields had, inherited ones first.
    LibraryClass { name: String, fields: Vec<String> },
    /// A class or a pool of the program's. It is not named if it has been defined again since.
    Class { code: Code, superclass: Option<PartNumber>, pools: Vec<PartNumber>, is_named: bool },
    /// An extension, or a copy of the library method that made a block. Methods that are not
    /// `installed` are there for their blocks.
    Methods { code: Code, class: PartNumber, is_library: bool, installed: Vec<u32> },
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Code {
    /// The text of a `.sto` file.
    pub object_file: String,
    /// Those that it was compiled to see.
    pub shell_variables: Vec<String>,
}

/// One `[...]` in the source, and what the blocks made from it have saved.
#[derive(Debug, Serialize, Deserialize)]
pub struct BlockCode {
    pub part: PartNumber,
    pub method: u32,
    pub block: u16,
    pub has_self: bool,
    pub variables: Vec<Captured>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Captured {
    /// Of the scope that declares it: 0 for the method.
    pub depth: u16,
    pub name: String,
}

impl Captured {
    /// Code from another compiler may give variables no names, or one name twice. Then a variable's
    /// number stands for its name.
    pub fn names_in(scope: &Body) -> Vec<String> {
        let distinct: fxhash::FxHashSet<&String> = scope.names.iter().collect();
        let count = usize::from(scope.nargs) + usize::from(scope.nlocals);
        if distinct.len() == count {
            scope.names.clone()
        } else {
            (0..count).map(|index| index.to_string()).collect()
        }
    }
}

/// A place outside any object that holds a value.
#[derive(Debug, Serialize, Deserialize)]
pub enum Root {
    Global(String),
    ShellVariable(String),
    /// A class variable or a pool variable.
    SharedVariable(PartNumber, String),
    /// A field of a class object, which only an object file can declare.
    ClassField(PartNumber, u16),
    /// The one object for an entry of a literal table.
    Literal(PartNumber, u16),
}

/// A `hash` is the identity hash, or 0 if there is none yet.
#[derive(Debug, Serialize, Deserialize)]
pub enum Object<'a> {
    /// Has a slot for each field, and then for each element if those are values.
    Instance {
        class: PartNumber,
        hash: u32,
        is_read_only: bool,
        #[serde(borrow)]
        elements: Elements<'a>,
    },
    Symbol(&'a str),
    /// Two's complement, least significant byte first.
    LargeInteger(&'a [u8]),
    /// Has a slot for `self` if its [`BlockCode`] says so, and then one for each variable.
    Block {
        code: u32,
        hash: u32,
    },
    /// A variable that blocks share, with one slot. Only a block's variables may refer to it.
    Variable,
    /// The library's own object of this name, such as `Transcript`.
    LibraryGlobal {
        name: &'a str,
        hash: u32,
    },
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Elements<'a> {
    None,
    /// How many.
    Values(u64),
    Text(#[serde(borrow)] Cow<'a, str>),
    Words(Cow<'a, [u32]>),
    Bytes(&'a [u8]),
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Slot {
    Nil,
    Boolean(bool),
    Integer(i64),
    Character(u32),
    Float(f32),
    Double(f64),
    /// By its place among the objects.
    Object(u32),
    Class(PartNumber),
    Metaclass(PartNumber),
}

pub fn put(bytes: &mut Vec<u8>, record: &impl Serialize) {
    *bytes = postcard::to_extend(record, std::mem::take(bytes)).expect("a Vec takes any record");
}

/// Reads the record at the front of `bytes`, and moves past it.
pub fn take<'a, T: Deserialize<'a>>(bytes: &mut &'a [u8]) -> Result<T, Refusal> {
    match postcard::take_from_bytes(bytes) {
        Ok((record, rest)) => {
            *bytes = rest;
            Ok(record)
        }
        Err(postcard::Error::DeserializeUnexpectedEnd) => malformed("a record runs past the end"),
        Err(postcard::Error::DeserializeBadUtf8) => malformed("some text is not UTF-8"),
        Err(_) => malformed("a record is of no known kind"),
    }
}
