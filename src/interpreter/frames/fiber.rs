//! A *fiber* is one thread of control: the frames of a process or of a generator. While it runs,
//! its parts are the machine's. While it waits they are a [`Fiber`].

use super::{Cursor, Link, OpenCells, Stack};
use crate::heap::{Heap, OutOfMemory};
use crate::interpreter::code::ThreadedInstruction;
use crate::runtime::{Mark, RuntimeError};
use crate::value::Value;
use std::ptr;

const LINK_WORDS: usize = size_of::<Link>() / size_of::<Value>();

/// All that a waiting fiber is. Each of its frames waits at a send, and its frames can be walked,
/// redirected and read through cells wherever they are kept.
pub struct Fiber {
    /// Where its frames are: in a [`super::StackMemory`], or in `copy`.
    pub stack: Stack,
    /// As if its innermost frame had called one more. The `ip` means nothing.
    pub top: Cursor,
    pub open_cells: OpenCells,
    pub marks: Vec<Mark>,
    /// An uncaught error whose cleanups it is running.
    pub uncaught: Option<Box<RuntimeError>>,
    /// Room for its links and then its registers. Only the capacity is used.
    copy: Vec<Value>,
}

impl Fiber {
    /// One with no frames.
    pub fn new() -> Self {
        let stack = Stack::nowhere();
        Self {
            top: Cursor { ip: ptr::null(), fp: stack.registers, link: stack.links },
            stack,
            open_cells: OpenCells::default(),
            marks: Vec::new(),
            uncaught: None,
            copy: Vec::new(),
        }
    }

    /// Innermost first.
    pub fn frames(&self) -> impl Iterator<Item = Cursor> + use<> {
        // SAFETY: no frame of a waiting fiber returns.
        unsafe { self.stack.suspended(self.top) }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.top.link == self.stack.links
    }

    #[inline(always)]
    pub fn bytes(&self) -> usize {
        self.stack.bytes_in_use(self.top)
    }

    /// Gives an empty fiber a bottom frame that waits at `ip`, with one register in use.
    ///
    /// # Safety
    /// It is in a stack's memory, which no other fiber is in.
    pub unsafe fn push_bottom(&mut self, ip: *const ThreadedInstruction) {
        let bottom = self.stack.bottom(ip);
        // SAFETY: the stack is empty.
        self.top = unsafe { bottom.call(bottom.slot(1_usize), ptr::null()) };
    }

    /// Moves the frames out of a stack's memory, to a copy of about their size.
    #[inline(always)]
    pub fn evict(&mut self, heap: &mut Heap) -> Result<(), OutOfMemory> {
        let words = self.bytes() / size_of::<Value>();
        if !(words..=2 * words + 32).contains(&self.copy.capacity()) {
            self.copy = Vec::new();
            self.copy.try_reserve_exact(words).map_err(|_| OutOfMemory)?;
            heap.spend(self.bytes());
        }
        let start = self.copy.as_mut_ptr();
        let registers = start.wrapping_add(self.stack.depth(self.top.link) * LINK_WORDS);
        // SAFETY: the copy has room for both.
        unsafe { self.move_to(self.stack.moved_to(registers, start.cast())) };
        Ok(())
    }

    /// Moves the frames, and all that points into them.
    ///
    /// # Safety
    /// The stack has room for them, and nothing else is in it.
    #[inline(always)]
    pub unsafe fn move_to(&mut self, stack: Stack) {
        let (old, depth) = (self.stack, self.stack.depth(self.top.link));
        let register = |at: *mut Value| {
            stack.registers.wrapping_byte_add(at as usize - old.registers as usize)
        };
        let link = |at: *mut Link| stack.links.wrapping_byte_add(at as usize - old.links as usize);
        // SAFETY: as the caller promises. Registers are copied as bytes, written or not.
        unsafe {
            let count = self.top.fp.offset_from_unsigned(old.registers);
            ptr::copy_nonoverlapping(old.registers, stack.registers, count);
            for index in 0..depth {
                let Link { ip, fp } = *old.links.add(index);
                stack.links.add(index).write(Link { ip, fp: register(fp) });
            }
            self.open_cells.relocate(register, link);
        }
        self.top = Cursor { fp: register(self.top.fp), link: link(self.top.link), ..self.top };
        self.stack = Stack { is_in_reserve: old.is_in_reserve, ..stack };
    }
}
