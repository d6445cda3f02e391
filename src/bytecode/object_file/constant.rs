//! The stored form of the literals that are not strings. An array is its length followed by its
//! elements, so the JSON stays flat however deep the literal is.

use crate::bytecode::Literal;
use crate::bytecode::limits::{MAX_NESTING, MAX_NUMBER_LENGTH};
use serde::{Deserialize, Serialize};
use std::str::FromStr;

/// Numbers are text, since a JSON reader may round them.
#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Item {
    Nil,
    Boolean(bool),
    Integer(String),
    Float(String),
    Double(String),
    Character(char),
    String(String),
    Symbol(String),
    Bytes(Vec<u8>),
    Array(usize),
}

pub fn flatten(literal: &Literal) -> Vec<Item> {
    let (mut items, mut pending) = (Vec::new(), vec![literal]);
    while let Some(literal) = pending.pop() {
        items.push(match literal {
            Literal::Nil => Item::Nil,
            Literal::Boolean(value) => Item::Boolean(*value),
            Literal::Integer(value) => Item::Integer(value.to_string()),
            Literal::Float(value) => Item::Float(format!("{value:?}")),
            Literal::Double(value) => Item::Double(format!("{value:?}")),
            Literal::Character(character) => Item::Character(*character),
            Literal::String(text) => Item::String(text.clone()),
            Literal::Symbol(text) => Item::Symbol(text.clone()),
            Literal::Bytes(bytes) => Item::Bytes(bytes.clone()),
            Literal::Array(elements) => {
                pending.extend(elements.iter().rev());
                Item::Array(elements.len())
            }
        });
    }
    items
}

pub fn rebuild(items: Vec<Item>) -> Result<Literal, String> {
    let mut items = items.into_iter();
    let literal = take_literal(&mut items, 0)?;
    items.next().map_or(Ok(literal), |_| Err("it has items to spare".to_owned()))
}

fn take_literal(items: &mut impl Iterator<Item = Item>, depth: usize) -> Result<Literal, String> {
    Ok(match items.next().ok_or("it is cut short")? {
        Item::Nil => Literal::Nil,
        Item::Boolean(value) => Literal::Boolean(value),
        Item::Integer(text) => Literal::Integer(number(&text)?),
        Item::Float(text) => Literal::Float(number(&text)?),
        Item::Double(text) => Literal::Double(number(&text)?),
        Item::Character(character) => Literal::Character(character),
        Item::String(text) => Literal::String(text),
        Item::Symbol(text) => Literal::Symbol(text),
        Item::Bytes(bytes) => Literal::Bytes(bytes),
        Item::Array(_) if depth == MAX_NESTING => {
            return Err(format!("its arrays are nested more than {MAX_NESTING} deep"));
        }
        Item::Array(length) => {
            let elements = (0..length).map(|_| take_literal(items, depth + 1));
            Literal::Array(elements.collect::<Result<_, _>>()?)
        }
    })
}

fn number<T: FromStr>(text: &str) -> Result<T, String> {
    // A literal in radix 36 is not quite twice as long in decimal.
    let parsed = (text.len() <= 2 * MAX_NUMBER_LENGTH).then(|| text.parse().ok());
    parsed.flatten().ok_or_else(|| "a number is malformed or too long".to_owned())
}
