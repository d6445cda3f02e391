//! The syntax tree. Chains of messages, cascades and assignments are slices, not nested nodes, so
//! the tree is only as deep as the program's brackets and can be walked recursively.

use crate::bytecode::{ClassKind, Position};

#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub text: &'a str,
    pub position: Position,
}

#[derive(Debug)]
pub struct File<'a> {
    pub classes: &'a [Class<'a>],
    pub main: Option<Body<'a>>,
}

/// A class definition, an extension or a pool.
#[derive(Clone, Copy, Debug)]
pub struct Class<'a> {
    pub kind: ClassKind,
    pub name: Name<'a>,
    pub superclass: Option<Name<'a>>,
    pub pools: &'a [Name<'a>],
    pub fields: &'a [Name<'a>],
    pub class_fields: &'a [Name<'a>],
    pub class_variables: &'a [Name<'a>],
    pub methods: &'a [Method<'a>],
}

impl<'a> Class<'a> {
    pub fn empty(kind: ClassKind, name: Name<'a>) -> Self {
        Self {
            kind,
            name,
            superclass: None,
            pools: &[],
            fields: &[],
            class_fields: &[],
            class_variables: &[],
            methods: &[],
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Method<'a> {
    pub selector: Name<'a>,
    pub is_class_side: bool,
    pub arguments: &'a [Name<'a>],
    pub primitive: Option<&'a str>,
    /// `None` for a primitive without fallback code.
    pub body: Option<Body<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Body<'a> {
    pub locals: &'a [Name<'a>],
    pub statements: &'a [Statement<'a>],
    /// The opening bracket, or the first token of main code.
    pub start: Position,
    /// The closing bracket, or the last token of main code.
    pub end: Position,
    /// The closing bracket, or the place just past main code, which has none.
    pub close: Position,
}

#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    pub start: Position,
    pub is_return: bool,
    pub value: Expression<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum Expression<'a> {
    SelfReference,
    Super,
    Variable(Name<'a>),
    Literal(Literal<'a>, Position),
    Array(&'a [Expression<'a>], Position),
    Block(&'a Block<'a>),
    /// `a := b := value`
    Assignment {
        targets: &'a [Name<'a>],
        value: &'a Expression<'a>,
    },
    /// Each message goes to the result of the one before it.
    Chain {
        receiver: &'a Expression<'a>,
        messages: &'a [Message<'a>],
    },
    /// Each part is a chain that starts from the one receiver.
    Cascade {
        receiver: &'a Expression<'a>,
        parts: &'a [&'a [Message<'a>]],
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Block<'a> {
    pub arguments: &'a [Name<'a>],
    pub body: Body<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Message<'a> {
    /// The whole selector, at the position of its first part.
    pub selector: Name<'a>,
    pub arguments: &'a [Expression<'a>],
}

impl Message<'_> {
    pub fn is_keyword(&self) -> bool {
        self.selector.text.ends_with(':')
    }
}

/// Floating-point numbers are held as their bits, so that literals can be keys of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal<'a> {
    Nil,
    Boolean(bool),
    Integer(i32),
    /// Beyond 32 bits: two's complement, least significant byte first.
    LargeInteger(&'a [u8]),
    Float(u32),
    Double(u64),
    Character(char),
    String(&'a str),
    Symbol(&'a str),
    Array(&'a [Literal<'a>]),
    Bytes(&'a [u8]),
    /// A value that is computed once, by the name of its variable. The parser replaces these.
    Constant(&'a str),
}

impl Literal<'_> {
    /// The constant that a reserved word stands for.
    pub fn named(word: &str) -> Option<Self> {
        match word {
            "nil" => Some(Self::Nil),
            "true" => Some(Self::Boolean(true)),
            "false" => Some(Self::Boolean(false)),
            _ => None,
        }
    }
}
