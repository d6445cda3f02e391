//! A class's literal table: each distinct literal once, in the order of first use.

use super::table::Table;
use crate::bytecode::Literal;
use crate::bytecode::limits::MAX_LITERALS;
use crate::syntax::ast;
use num_bigint::BigInt;
use std::collections::hash_map::Entry;

#[derive(Default)]
pub struct Literals<'a> {
    indices: Table<ast::Literal<'a>, u16>,
    pub entries: Vec<Literal>,
}

impl<'a> Literals<'a> {
    /// `None` if the literal is new and the table is full.
    pub fn index_of(&mut self, literal: ast::Literal<'a>) -> Option<u16> {
        match self.indices.entry(literal) {
            Entry::Occupied(known) => Some(*known.get()),
            Entry::Vacant(_) if self.entries.len() == MAX_LITERALS => None,
            Entry::Vacant(slot) => {
                let index = *slot.insert(self.entries.len() as u16);
                self.entries.push(owned(&literal));
                Some(index)
            }
        }
    }
}

fn owned(literal: &ast::Literal) -> Literal {
    match *literal {
        ast::Literal::Nil => Literal::Nil,
        ast::Literal::Constant(_) => unreachable!("the parser has replaced it"),
        ast::Literal::Boolean(value) => Literal::Boolean(value),
        ast::Literal::Integer(value) => Literal::Integer(value.into()),
        ast::Literal::LargeInteger(bytes) => Literal::Integer(BigInt::from_signed_bytes_le(bytes)),
        ast::Literal::Float(bits) => Literal::Float(f32::from_bits(bits)),
        ast::Literal::Double(bits) => Literal::Double(f64::from_bits(bits)),
        ast::Literal::Character(character) => Literal::Character(character),
        ast::Literal::String(text) => Literal::String(text.to_owned()),
        ast::Literal::Symbol(text) => Literal::Symbol(text.to_owned()),
        ast::Literal::Array(elements) => Literal::Array(elements.iter().map(owned).collect()),
        ast::Literal::Bytes(bytes) => Literal::Bytes(bytes.to_vec()),
    }
}
