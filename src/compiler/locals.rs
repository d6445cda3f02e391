//! The arguments and locals in scope. One table holds the innermost meaning of every name, and a
//! log restores the meanings that a scope hid, so a lookup costs the same at any depth.

use super::table::Table;

#[derive(Clone, Copy)]
struct Binding {
    depth: usize,
    index: u16,
}

#[derive(Default)]
pub struct Locals<'a> {
    visible: Table<&'a str, Binding>,
    /// Each declared name with what it meant before.
    log: Vec<(&'a str, Option<Binding>)>,
    /// Where each open scope starts in the log.
    scopes: Vec<usize>,
}

impl<'a> Locals<'a> {
    pub fn enter(&mut self) {
        self.scopes.push(self.log.len());
    }

    pub fn leave(&mut self) {
        let start = self.scopes.pop().unwrap_or_default();
        for (name, hidden) in self.log.drain(start..).rev() {
            match hidden {
                Some(binding) => self.visible.insert(name, binding),
                None => self.visible.remove(name),
            };
        }
    }

    pub fn is_in_block(&self) -> bool {
        self.scopes.len() > 1
    }

    /// Hidden ones included.
    pub fn count(&self) -> usize {
        self.log.len()
    }

    /// Answers false if the innermost scope had the name already.
    pub fn declare(&mut self, name: &'a str, index: u16) -> bool {
        let depth = self.scopes.len();
        let hidden = self.visible.insert(name, Binding { depth, index });
        self.log.push((name, hidden));
        hidden.is_none_or(|hidden| hidden.depth != depth)
    }

    /// How many scopes outwards the variable is, and its index there.
    pub fn find(&self, name: &str) -> Option<(u16, u16)> {
        let binding = self.visible.get(name)?;
        Some(((self.scopes.len() - binding.depth) as u16, binding.index))
    }
}
