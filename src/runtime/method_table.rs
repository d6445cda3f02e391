//! The table that a [`MethodId`] is a place in, and the account of when to clear it out.
//!
//! A method that no class has, such as one of the shell's entries or one that has been replaced, is
//! *abandoned*. It may still be running, or have blocks that are alive, so only the interpreter can
//! tell when to free it. That search takes in the whole heap, so it waits until as much has been
//! abandoned as the last search had to look at. A program that abandons nothing never pays for one.

use super::weak_list::WeakList;
use super::{Method, MethodId, Module, Runtime};
use crate::bytecode::Literal;
use crate::heap::{Marker, Request};
use crate::value::Value;
use fxhash::FxHashMap;
use std::cell::Cell;
use std::rc::Rc;

/// The fewest bytes that are abandoned between two searches.
const MIN_BUDGET: usize = 256 << 10;
/// Roughly what a method takes with its module and its analysis, and what each of its bytes adds.
const BYTES_PER_METHOD: usize = 1024;
const BYTES_PER_CODE_BYTE: usize = 8;

#[derive(Default)]
pub struct MethodTable {
    slots: Vec<Option<Method>>,
    free_slots: Vec<MethodId>,
    /// How many methods there have ever been.
    pub(super) made: u64,
    /// A module lasts for as long as a method or a class has it.
    pub(super) modules: WeakList<Module>,
    held: WeakList<MethodId>,
    /// Those that a program has asked for as objects, by serial number. They are never freed.
    kept: FxHashMap<u64, Rc<MethodId>>,
    /// Bytes abandoned since the last search, and how many that search looked at.
    abandoned_bytes: usize,
    searched_bytes: usize,
}

impl MethodTable {
    pub(super) fn insert(&mut self, method: Method) -> MethodId {
        let id = self.free_slots.pop().unwrap_or_else(|| {
            self.slots.push(None);
            MethodId(self.slots.len() as u32 - 1)
        });
        method.module.method_ids.borrow_mut().push(id);
        self.slots[id.0 as usize] = Some(method);
        self.made += 1;
        id
    }

    pub(super) fn set_fields(&mut self, id: MethodId, fields: Rc<[String]>) {
        if let Some(method) = &mut self.slots[id.0 as usize] {
            method.fields = fields;
        }
    }
}

impl Runtime {
    pub fn method(&self, id: MethodId) -> &Method {
        self.methods.slots[id.0 as usize].as_ref().expect("a method in use is not freed")
    }

    pub fn method_ids(&self) -> impl Iterator<Item = MethodId> + use<> {
        let used = (0..).zip(&self.methods.slots).filter(|(_, slot)| slot.is_some());
        used.map(|(index, _)| MethodId(index)).collect::<Vec<_>>().into_iter()
    }

    /// The methods made from a module, but for those that have been freed.
    pub fn methods_of(&self, module: &Rc<Module>) -> Vec<MethodId> {
        let mut ids = module.method_ids.borrow().clone();
        ids.retain(|id| {
            let slot = self.methods.slots[id.0 as usize].as_ref();
            slot.is_some_and(|method| Rc::ptr_eq(&method.module, module))
        });
        ids
    }

    pub fn is_installed(&self, id: MethodId) -> bool {
        let method = self.method(id);
        self.class(method.holder).methods.get(&method.selector) == Some(&id)
    }

    /// Keeps a method from being freed for as long as the answer is alive.
    pub fn hold_method(&mut self, id: MethodId) -> Rc<MethodId> {
        self.methods.held.add(id)
    }

    pub fn keep_method(&mut self, id: MethodId) {
        let serial = self.method(id).serial;
        if !self.methods.kept.contains_key(&serial) {
            let hold = self.hold_method(id);
            self.methods.kept.insert(serial, hold);
        }
    }

    pub fn kept_method(&self, serial: u64) -> Option<MethodId> {
        self.methods.kept.get(&serial).map(|hold| **hold)
    }

    /// The methods that are in use whatever is running: those installed, and those held.
    pub fn rooted_methods(&self) -> impl Iterator<Item = MethodId> {
        let installed = self.method_ids().filter(|&id| self.is_installed(id));
        installed.chain(self.methods.held.iter().map(|held| *held))
    }

    pub fn find_roots_in_literals(&self, marker: &mut Marker) {
        for module in self.methods.modules.iter() {
            marker.roots(module.literal_objects.iter().map(Cell::get));
        }
    }

    /// Forgets the literal objects of the modules whose code will never run again.
    pub fn forget_literals(&mut self, is_dead: impl Fn(&Rc<Module>) -> bool) {
        for module in self.methods.modules.iter().filter(is_dead) {
            module.literal_objects.iter().for_each(|it| it.set(Value::UNBOUND));
        }
    }

    /// Notes that no class has a method, or has it any longer.
    pub(super) fn abandon(&mut self, id: MethodId) {
        let method = self.method(id);
        let bodies = method.code().blocks.iter().chain([&method.code().body]);
        let code: usize = bodies.map(|body| body.code.len()).sum();
        // A module's first method answers for the literals of all.
        let literals = if method.index == 0 { &method.module.code.literals[..] } else { &[] };
        self.count_abandoned(BYTES_PER_METHOD + code * BYTES_PER_CODE_BYTE + size_of_all(literals));
    }

    /// Counts memory that will go when an abandoned method does.
    pub fn count_abandoned(&mut self, bytes: usize) {
        self.methods.abandoned_bytes += bytes;
        if self.is_method_search_due() {
            self.heap.signals.request(Request::Collect);
        }
    }

    pub fn has_abandoned_methods(&self) -> bool {
        self.methods.abandoned_bytes > 0
    }

    pub fn is_method_search_due(&self) -> bool {
        let budget = self.methods.searched_bytes.max(MIN_BUDGET);
        self.methods.abandoned_bytes > if self.heap.is_stressed() { 0 } else { budget }
    }

    /// Starts a new account, after a search that left this many bytes of code and objects.
    pub fn end_method_search(&mut self, surviving_bytes: usize) {
        self.methods.abandoned_bytes = 0;
        let methods = self.methods.slots.len() * size_of::<Method>();
        self.methods.searched_bytes = surviving_bytes + methods;
    }

    /// Nothing may use the identity afterwards: it will be another method's.
    pub fn free_method(&mut self, id: MethodId) {
        self.methods.slots[id.0 as usize] = None;
        self.methods.free_slots.push(id);
    }
}

/// Roughly the bytes that literals take, as compiled and as objects.
fn size_of_all(literals: &[Literal]) -> usize {
    let contents = |literal: &Literal| match literal {
        Literal::String(text) | Literal::Symbol(text) => text.len() * (1 + size_of::<char>()),
        Literal::Integer(number) => number.bits() as usize / 4,
        Literal::Bytes(bytes) => bytes.len() * 2,
        Literal::Array(elements) => size_of_all(elements),
        _ => 0,
    };
    size_of_val(literals) + literals.iter().map(contents).sum::<usize>()
}
