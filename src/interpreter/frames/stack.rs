//! The two stacks that contexts are bumped off: registers, and the links back to callers.
//!
//! ```text
//! registers   [self args locals operands... [self args locals operands... [
//!              ^ caller's fp                 ^ fp: the caller's receiver and arguments
//! links       [caller's ip, fp] [                ^ link
//! ```

use crate::heap::{Object, WORD, address_space_share};
use crate::interpreter::code::ThreadedInstruction;
use crate::lower::{Operand, Register};
use crate::value::Value;
use std::alloc::{GlobalAlloc, Layout, System, handle_alloc_error};

/// A frame is charged its registers and this many times its link, so that one comparison bounds
/// both stacks and small frames cannot pile up for long.
const LINK_WEIGHT: usize = 4;
/// The most that may be charged: a million frames of 40 registers, or six million small ones.
const BUDGET: usize = 400 << 20;
/// What the handler of a stack overflow has to run in.
const RESERVE: usize = 4 << 20;
/// Room for the last frame, and for a sentinel above it.
const SLACK: usize = 4 * (Register::MAX as usize + 1) * WORD;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Link {
    /// The send that the caller waits at.
    pub ip: *const ThreadedInstruction,
    pub fp: *mut Value,
}

/// A point of execution. Its pointers are always into live code and into the stacks, and the
/// registers that its instruction names lie inside its frame.
#[derive(Clone, Copy)]
pub struct Cursor {
    pub ip: *const ThreadedInstruction,
    pub fp: *mut Value,
    /// The first free link.
    pub link: *mut Link,
}

impl Cursor {
    #[inline(always)]
    pub fn instruction<'a>(self) -> &'a ThreadedInstruction {
        // SAFETY: code is not freed while a frame is in it.
        unsafe { &*self.ip }
    }

    #[inline(always)]
    pub fn slot(self, register: impl Into<usize>) -> *mut Value {
        self.fp.wrapping_add(register.into())
    }

    #[inline(always)]
    pub fn register(self, register: Register) -> Value {
        // SAFETY: lowered code reads only registers of its frame that it has written.
        unsafe { *self.slot(register) }
    }

    #[inline(always)]
    pub fn set_register(self, register: Register, value: Value) {
        // SAFETY: the stack has room for the largest frame above its limit.
        unsafe { *self.slot(register) = value }
    }

    /// The object in a register that lowered code knows to hold one.
    #[inline(always)]
    pub fn object(self, register: Register) -> Object {
        // SAFETY: a guard, or the method's class, has shown that it does; a register is a root.
        unsafe { Object::of(self.register(register)) }
    }

    #[inline(always)]
    pub fn field(self, register: Register, index: u16) -> Value {
        // SAFETY: the verifier has checked the index against the class that the object is of.
        unsafe { *self.object(register).slot(index.into()) }
    }

    #[inline(always)]
    pub fn set_field(self, register: Register, index: u16, value: Value) {
        // SAFETY: as above.
        unsafe { *self.object(register).slot(index.into()) = value }
    }

    #[inline(always)]
    pub fn evaluate(self, operand: Operand) -> Value {
        match operand {
            Operand::Register(register) => self.register(register),
            Operand::Field(object, index) => self.field(object, index),
            Operand::Constant(value) => value,
        }
    }

    /// `count` registers from `first` on. The frame must not be written while they are in use.
    #[inline(always)]
    pub fn registers<'a>(self, first: Register, count: usize) -> &'a [Value] {
        // SAFETY: these are a send's operands or an array's elements, which have been written.
        unsafe { std::slice::from_raw_parts(self.slot(first), count) }
    }

    #[inline(always)]
    pub fn advanced(self) -> Self {
        Self { ip: self.ip.wrapping_add(1), ..self }
    }

    /// At the target of this instruction's jump.
    #[inline(always)]
    pub fn jumped(self) -> Self {
        Self { ip: self.ip.wrapping_byte_offset(self.instruction().detail.get() as isize), ..self }
    }

    /// What the stacks would be charged with a new frame at `fp`.
    #[inline(always)]
    pub fn charge(self, fp: *mut Value) -> usize {
        fp as usize + LINK_WEIGHT * self.link as usize
    }

    /// Suspends this frame, and starts one at `fp`.
    #[inline(always)]
    pub fn call(self, fp: *mut Value, entry: *const ThreadedInstruction) -> Self {
        // SAFETY: callers have checked the charge against the limit, and there is slack above it.
        unsafe { self.link.write(Link { ip: self.ip, fp: self.fp }) };
        Self { ip: entry, fp, link: self.link.wrapping_add(1) }
    }

    /// The frame under this one, at the instruction that it waits at.
    #[inline(always)]
    pub fn caller(self) -> Self {
        let link = self.link.wrapping_sub(1);
        // SAFETY: every frame but the bottom one, which never runs, was started by `call`.
        let Link { ip, fp } = unsafe { *link };
        Self { ip, fp, link }
    }

    /// Makes a suspended frame resume in other code.
    pub fn redirect(self, ip: *const ThreadedInstruction) {
        // SAFETY: a suspended frame's cursor points at its own link.
        unsafe { (*self.link).ip = ip }
    }

    /// After the send that this is at, with `result` as its value.
    #[inline(always)]
    pub fn answered(self, result: Value) -> Self {
        self.set_register(self.instruction().operands[0], result);
        self.advanced()
    }
}

/// Address space from the system, which gives it memory only as it is touched.
struct Region {
    start: *mut u8,
    layout: Layout,
}

impl Region {
    fn new(bytes: usize) -> Option<Self> {
        let layout = Layout::from_size_align(bytes, 16).ok()?;
        // SAFETY: the layout is not empty.
        let start = unsafe { System.alloc(layout) };
        (!start.is_null()).then(|| Self { start, layout })
    }
}

impl Drop for Region {
    fn drop(&mut self) {
        // SAFETY: allocated in `new` with this layout.
        unsafe { System.dealloc(self.start, self.layout) }
    }
}

pub struct Stack {
    registers: Region,
    links: Region,
    budget: usize,
    /// A stack overflow is being handled.
    pub is_in_reserve: bool,
    /// The link of the innermost run's sentinel: no `^` may pass it.
    pub floor: *mut Link,
}

impl Stack {
    /// Makes do with less where address space is short.
    pub fn new() -> Self {
        let share = address_space_share().unwrap_or(usize::MAX);
        let with_budget = |budget: usize| {
            let total = budget + RESERVE + SLACK;
            let (registers, links) = (Region::new(total)?, Region::new(total / LINK_WEIGHT)?);
            Some(Self { floor: links.start.cast(), registers, links, budget, is_in_reserve: false })
        };
        let budgets = (0..8).map(|halvings| BUDGET >> halvings);
        let stack =
            budgets.filter(|budget| budget + budget / LINK_WEIGHT <= share).find_map(with_budget);
        stack.unwrap_or_else(|| handle_alloc_error(Layout::new::<[u8; RESERVE]>()))
    }

    /// The frame under all others.
    pub fn bottom(&self, ip: *const ThreadedInstruction) -> Cursor {
        let bottom = Cursor { ip, fp: self.registers.start.cast(), link: self.links.start.cast() };
        bottom.set_register(0, Value::NIL);
        bottom
    }

    /// The charge at which the stack overflows.
    pub fn limit(&self) -> usize {
        self.normal_limit() + if self.is_in_reserve { RESERVE } else { 0 }
    }

    pub fn normal_limit(&self) -> usize {
        self.registers.start as usize + LINK_WEIGHT * self.links.start as usize + self.budget
    }

    /// How many frames lie under the one whose first free link this is.
    pub fn depth(&self, link: *mut Link) -> usize {
        (link as usize - self.links.start as usize) / size_of::<Link>()
    }

    pub fn bytes_in_use(&self, cursor: Cursor) -> usize {
        cursor.fp as usize - self.registers.start as usize
            + self.depth(cursor.link) * size_of::<Link>()
    }

    /// The frames under `top`, innermost first.
    pub fn suspended(&self, top: Cursor) -> impl Iterator<Item = Cursor> + use<> {
        (0..self.depth(top.link)).scan(top, |cursor, _| {
            *cursor = cursor.caller();
            Some(*cursor)
        })
    }
}
