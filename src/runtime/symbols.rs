//! Interned names. Selectors and the names of globals are small integers; the Symbol object that a
//! program sees is made only when one asks for it.

use super::Runtime;
use crate::heap::OutOfMemory;
use crate::value::{ClassId, Value};
use fxhash::FxHashMap;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Symbol(u32);

impl Symbol {
    /// The inverse of [`Self::index`].
    pub fn from_index(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Default)]
pub struct SymbolTable {
    by_name: FxHashMap<Rc<str>, Symbol>,
    /// Each symbol's name, and its object or nil.
    entries: Vec<(Rc<str>, Value)>,
}

impl SymbolTable {
    pub fn objects(&self) -> impl Iterator<Item = Value> {
        self.entries.iter().map(|&(_, object)| object)
    }
}

impl Runtime {
    pub fn intern(&mut self, name: &str) -> Symbol {
        let table = &mut self.symbols;
        table.by_name.get(name).copied().unwrap_or_else(|| {
            let symbol = Symbol(table.entries.len() as u32);
            let name: Rc<str> = name.into();
            table.entries.push((name.clone(), Value::NIL));
            table.by_name.insert(name, symbol);
            symbol
        })
    }

    pub fn name(&self, symbol: Symbol) -> &Rc<str> {
        &self.symbols.entries[symbol.index()].0
    }

    pub fn symbol_object(&mut self, symbol: Symbol) -> Result<Value, OutOfMemory> {
        let (name, object) = &mut self.symbols.entries[symbol.index()];
        if object.is_nil() {
            *object = self.heap.new_text(ClassId::SYMBOL, name)?;
            self.heap.make_read_only(*object);
            // The hash leads back from the object, which is what makes `perform:` fast.
            self.heap.set_identity_hash(*object, symbol.0 + 1);
        }
        Ok(*object)
    }

    /// The Symbol object with this name.
    pub fn new_symbol(&mut self, name: &str) -> Result<Value, OutOfMemory> {
        let symbol = self.intern(name);
        self.symbol_object(symbol)
    }

    /// The symbol that a Symbol or a String spells. A Symbol's identity hash is its place in the
    /// table, which differs between runs: programs must be given a hash of its characters.
    pub fn symbol_of(&mut self, value: Value) -> Option<Symbol> {
        match self.heap.header(value)? {
            header if header.class == ClassId::SYMBOL && header.hash != 0 => {
                Some(Symbol(header.hash - 1))
            }
            _ => self.text(value).map(|name| self.intern(&name)),
        }
    }
}
