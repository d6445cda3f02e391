//! Compiled classes as plain data: no heap value and no run-time identity, so that they can be
//! listed, verified and stored.

use num_bigint::BigInt;
use std::rc::Rc;

/// A place in a source file. Both numbers count from 1; line 0 means that it is not known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// Everything that one file defines.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Program {
    /// In source order. `MainClass` comes last, if the file has main code.
    pub classes: Vec<Class>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ClassKind {
    #[default]
    Definition,
    /// `Name extend [...]`: only `name`, `literals` and `methods` matter.
    Extension,
    /// `pool Name [...]`: its variables are `class_variables`, and its one method, the class-side
    /// `initialize`, assigns them.
    Pool,
    /// `MainClass`, whose method `main` is the file's main code.
    Main,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Class {
    pub kind: ClassKind,
    pub name: String,
    /// `None` means `Object`. A SOM root class has `Some("nil")`.
    pub superclass: Option<String>,
    /// This class's own fields; inherited ones come before them in the numbering.
    pub fields: Vec<String>,
    /// In an object file, the names of those others when it was compiled, if it tells them. For an
    /// extension they are all the fields of its class.
    pub inherited_fields: Option<Vec<String>>,
    /// SOM's class-side fields, which class-side methods reach with `push_field`.
    pub class_fields: Vec<String>,
    pub class_variables: Vec<String>,
    pub pools: Vec<String>,
    pub literals: Vec<Literal>,
    pub methods: Vec<Method>,
    /// The source file's name, as backtraces show it.
    pub file: Rc<str>,
    pub position: Position,
}

/// An entry of a class's literal table. Selectors and the names of variables are `String`s.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    String(String),
    Symbol(String),
    Integer(BigInt),
    Float(f32),
    Double(f64),
    Character(char),
    Boolean(bool),
    Nil,
    Array(Vec<Literal>),
    Bytes(Vec<u8>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Method {
    pub selector: String,
    pub is_class_side: bool,
    /// With a primitive, `body.code` is the fallback code, and is empty if there is none. A SOM
    /// `primitive` is named `Class>>selector` or `Class class>>selector`.
    pub primitive: Option<String>,
    pub body: Body,
    /// Every block of the method, in the order of their `[`. Each is named by exactly one `block`
    /// instruction.
    pub blocks: Vec<Body>,
    pub position: Position,
}

/// The code of a method or of one block.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Body {
    pub nargs: u16,
    pub nlocals: u16,
    pub code: Vec<u8>,
    /// The names of the arguments, then of the locals. Empty if they are not known.
    pub names: Vec<String>,
    /// Ordered by offset. Empty if positions are not known.
    pub sites: Vec<Site>,
}

/// An instruction with a source position: every send, which takes one inline-cache slot, every
/// `push_global` and `return`, and the first instruction of every statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Site {
    pub offset: u32,
    pub position: Position,
    /// Where the statement starts, if this is its first instruction.
    pub statement: Option<Position>,
}

impl Body {
    /// The position of the instruction at `offset`, or of the nearest site before it.
    pub fn position_at(&self, offset: u32) -> Position {
        let after = self.sites.partition_point(|site| site.offset <= offset);
        self.sites.get(after.saturating_sub(1)).map(|site| site.position).unwrap_or_default()
    }
}

/// How many arguments a message with this selector carries.
pub fn selector_arity(selector: &str) -> usize {
    match selector.chars().next() {
        Some(first) if first.is_alphabetic() || first == '_' => selector.matches(':').count(),
        Some(_) => 1,
        None => 0,
    }
}
