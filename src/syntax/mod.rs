//! Text to syntax tree. The `.st` and `.som` parsers differ in how they write classes, and share
//! the lexer, the expression grammar and the tree, which lives in an arena.

pub mod ast;
mod expression;
mod hints;
mod lexer;
mod literal;
mod number;
mod parser;
mod som;
mod st;

pub use som::parse_som;
pub use st::parse_st;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    St,
    Som,
}
