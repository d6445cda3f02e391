//! Routines: the fixed addresses at which methods and blocks are called.

use super::{Arena, Code, Handler, ThreadedInstruction, Unowned};
use crate::lower::Root;
use crate::runtime::FunctionId;
use crate::value::{ClassId, Value};
use fxhash::FxHashMap;
use std::cell::Cell;

/// A method or a block, for one class of `self`. Caches and blocks point here, so that its code can
/// change without their knowing.
#[repr(C)]
pub struct Routine {
    /// Where a new frame starts.
    pub entry: Cell<*const ThreadedInstruction>,
    pub root: Root,
    /// For a block that captures nothing: its one instance, or nil until that is made.
    pub constant_block: Cell<Value>,
    /// The entry while there is no code: it has the code made.
    pub stub: ThreadedInstruction,
    pub baseline: Cell<Option<Unowned<Code>>>,
    /// Calls to go until it is optimised.
    pub countdown: Cell<u32>,
    /// How often it has been optimised.
    pub generation: Cell<u32>,
}

impl Routine {
    #[inline(always)]
    pub fn is_hot_after_call(&self) -> bool {
        self.countdown.set(self.countdown.get().wrapping_sub(1));
        self.countdown.get() == 0
    }
}

impl ThreadedInstruction {
    /// # Safety
    /// The instruction's constant is a routine.
    #[inline(always)]
    pub unsafe fn routine(&self) -> Unowned<Routine> {
        // SAFETY: as the caller promises, and routines are never freed.
        unsafe { Unowned::from_bits(self.constant.get()) }
    }
}

/// Owns every routine that has been asked for.
pub struct Routines {
    arena: Arena,
    by_root: FxHashMap<Root, Unowned<Routine>>,
    /// Whether each class of `self` gets a routine of its own.
    are_specialised: bool,
    stub_handler: Handler,
}

impl Routines {
    pub fn new(are_specialised: bool, stub_handler: Handler) -> Self {
        Self {
            arena: Arena::default(),
            by_root: FxHashMap::default(),
            are_specialised,
            stub_handler,
        }
    }

    /// Makes the routine, with no code, if it is new.
    pub fn get(&mut self, function: FunctionId, self_class: ClassId) -> Unowned<Routine> {
        let self_class = if self.are_specialised { self_class } else { ClassId::NONE };
        let root = Root { function, self_class };
        *self.by_root.entry(root).or_insert_with(|| {
            let routine = self.arena.keep(Routine {
                entry: Cell::new(std::ptr::null()),
                root,
                constant_block: Cell::new(Value::NIL),
                stub: ThreadedInstruction::new(self.stub_handler),
                baseline: Cell::new(None),
                countdown: Cell::new(0),
                generation: Cell::new(0),
            });
            routine.stub.constant.set(routine.bits());
            routine.entry.set(&routine.stub);
            routine
        })
    }

    pub fn all(&self) -> impl Iterator<Item = &Unowned<Routine>> {
        self.by_root.values()
    }
}
