//! Threaded code, and the notes beside it that only slow paths read.

pub mod arena;

use crate::interpreter::code::arena::{Arena, Unowned};
use crate::interpreter::handlers::dispatch::{self, Handler};
use crate::interpreter::sends::cache::Site;
use crate::interpreter::tiers::Routine;
use crate::lower::{Activation, Blueprint, Dispatch, Exit, Register, RegisterSet};
use crate::runtime::Symbol;
use crate::value::ClassId;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

/// Half a cache line. Each handler says how it reads the fields.
#[repr(C)]
pub struct ThreadedInstruction {
    pub handler: Cell<Handler>,
    /// Up to three operands, each a register and the index of a field.
    pub operands: [u16; 6],
    /// A jump's distance in bytes, or a send's cached class under its number of operands.
    pub detail: Cell<i32>,
    /// A constant operand, or the address of what the instruction works with.
    pub constant: Cell<u64>,
    #[cfg(feature = "count-instructions")]
    pub count: Cell<u64>,
}

impl ThreadedInstruction {
    pub fn new(handler: Handler) -> Self {
        Self {
            handler: Cell::new(handler),
            operands: [0; 6],
            detail: Cell::new(0),
            constant: Cell::new(0),
            #[cfg(feature = "count-instructions")]
            count: Cell::new(0),
        }
    }

    /// The register of a send's receiver.
    #[inline(always)]
    pub fn base(&self) -> Register {
        self.operands[1]
    }

    /// How many operands a send has, with the receiver.
    #[inline(always)]
    pub fn operand_count(&self) -> usize {
        (self.detail.get() >> 16) as usize
    }

    #[inline(always)]
    pub fn cached_class(&self) -> ClassId {
        ClassId(self.detail.get() as u16)
    }

    pub fn set_cache(&self, handler: Handler, class: ClassId, constant: u64) {
        self.handler.set(handler);
        self.detail.set(self.detail.get() & !0xFFFF | i32::from(class.0));
        self.constant.set(constant);
    }
}

pub struct SendNote {
    pub selector: Symbol,
    pub dispatch: Dispatch,
    pub copies: u8,
    pub is_class_known: bool,
    /// Made when the send first runs.
    pub site: Cell<Option<Unowned<Site>>>,
    /// In fast code.
    pub exit: Option<Box<Exit>>,
}

/// What a slow path must know to take over an instruction.
pub enum Handover {
    None,
    Send(Box<SendNote>),
    /// The index of the instruction to go on at after a failure.
    Fallback(u32),
    Exit(Box<Exit>),
    /// An exit that is no sign of a wrong guess.
    Trap(Box<Exit>),
}

pub struct Note {
    pub activation: u32,
    pub offset: u32,
    /// In general code, how many registers are in use. In fast code, which of [`Fast::roots`] are.
    pub live: u32,
    pub handover: Handover,
}

impl Note {
    pub fn send(&self) -> Option<&SendNote> {
        if let Handover::Send(send) = &self.handover { Some(send) } else { None }
    }
}

/// What only fast code has.
pub struct Fast {
    pub blueprint: Blueprint,
    pub roots: Box<[RegisterSet]>,
    pub twin: Cell<Option<Unowned<Code>>>,
    /// A guard has failed, and no new frame starts in it.
    pub is_retired: Cell<bool>,
}

pub struct Code {
    pub instructions: Box<[ThreadedInstruction]>,
    pub notes: Box<[Note]>,
    pub activations: Box<[Activation]>,
    pub frame_size: usize,
    /// `None` for the sentinel.
    pub routine: Option<Unowned<Routine>>,
    pub fast: Option<Fast>,
    /// The instructions that count the passes of its loops.
    pub loop_counters: Box<[u32]>,
    /// In a twin, the instruction that each node became.
    pub node_starts: Box<[u32]>,
    /// Its send sites and its blocks' templates.
    pub arena: RefCell<Arena>,
    /// The mark of a collection.
    pub is_in_use: Cell<bool>,
    #[cfg(feature = "count-instructions")]
    pub descriptions: Vec<String>,
}

impl Code {
    /// A send from register 1 to register 0, which slow paths perform, and a halt.
    pub fn sentinel() -> Self {
        let send = ThreadedInstruction {
            operands: [0, 1, 0, 0, 0, 0],
            ..ThreadedInstruction::new(dispatch::halt)
        };
        let note = || Note { activation: 0, offset: 0, live: 1, handover: Handover::None };
        Self {
            instructions: [send, ThreadedInstruction::new(dispatch::halt)].into(),
            notes: [note(), note()].into(),
            activations: [].into(),
            frame_size: 1,
            routine: None,
            fast: None,
            loop_counters: [].into(),
            node_starts: [].into(),
            arena: RefCell::default(),
            is_in_use: Cell::new(false),
            #[cfg(feature = "count-instructions")]
            descriptions: Vec::new(),
        }
    }

    pub fn start(&self) -> *const ThreadedInstruction {
        self.instructions.as_ptr()
    }

    pub fn at(&self, index: u32) -> *const ThreadedInstruction {
        self.instructions[index as usize..].as_ptr()
    }
}

/// Owns all code, and finds the code that an instruction is in, so that frames need not say.
#[derive(Default)]
pub struct CodeMap {
    by_start: BTreeMap<usize, Rc<Code>>,
    /// Whether code has been added since the last sweep.
    pub has_grown: bool,
    /// Deep stacks repeat a few methods, and slow paths a few instructions.
    recent: [Cell<Option<Unowned<Code>>>; 32],
}

impl CodeMap {
    pub fn insert(&mut self, code: Code) -> Unowned<Code> {
        self.has_grown = true;
        Unowned::to(self.by_start.entry(code.start() as usize).or_insert(Rc::new(code)))
    }

    pub fn all(&self) -> impl Iterator<Item = Unowned<Code>> {
        self.by_start.values().map(Unowned::to)
    }

    /// Frees the code that is not marked, and clears the marks.
    pub fn sweep(&mut self) {
        self.by_start.retain(|_, code| code.is_in_use.take());
        (self.recent, self.has_grown) = Default::default();
    }

    /// The code, and the instruction's index in it.
    pub fn find(&self, ip: *const ThreadedInstruction) -> (Unowned<Code>, usize) {
        let recent =
            &self.recent[ip as usize / size_of::<ThreadedInstruction>() % self.recent.len()];
        let code = recent
            .get()
            .filter(|code| code.instructions.as_ptr_range().contains(&ip))
            .unwrap_or_else(|| {
                Unowned::to(
                    self.by_start
                        .range(..=ip as usize)
                        .next_back()
                        .expect("every frame runs registered code")
                        .1,
                )
            });
        recent.set(Some(code));
        (code, (ip as usize - code.start() as usize) / size_of::<ThreadedInstruction>())
    }
}
