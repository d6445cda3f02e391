//! The layout of a block, and the recipe that one is made by.
//!
//! ```text
//! [header][length][routine][self]?[home]?[variable or cell]...
//! ```
//!
//! The routine's address is aligned, which makes the collector take it for a Double.

use crate::heap::{Format, Header, Heap, Object};
use crate::interpreter::code::{Routine, ThreadedInstruction, Unowned};
use crate::lower::{ClosureLayout, Operand, Register};
use crate::value::{ClassId, Value};

/// What a `MakeBlock` instruction's constant points at.
pub struct Template {
    pub header: Header,
    pub routine: Unowned<Routine>,
    /// Each of the block's slots takes either a copy or a cell.
    pub copies: Box<[(u16, Operand)]>,
    pub cells: Box<[SharedSlot]>,
    /// Do nothing unless the result's register is nil: the block may have been made already.
    pub unless_made: bool,
    /// Where a `^` goes on if the home is inlined; null if it is the frame's own method.
    pub landing: std::cell::Cell<*const ThreadedInstruction>,
}

/// A slot of a block that takes the cell of a register.
#[derive(Clone, Copy)]
pub struct SharedSlot {
    pub slot: u16,
    pub register: Register,
    pub is_home: bool,
}

/// # Safety
/// The value is a live block.
#[inline(always)]
pub unsafe fn routine_of(block: Value) -> Unowned<Routine> {
    // SAFETY: every block is made with its routine in that slot.
    unsafe { Unowned::from_bits((*Object::of(block).slot(ClosureLayout::CODE_SLOT.into())).bits()) }
}

/// # Safety
/// An object with this header is filled in as a block before anything reads it.
#[inline]
pub unsafe fn block_header(class: ClassId) -> Header {
    // SAFETY: as the caller promises.
    unsafe { Header::unchecked(class, Format::Values, 0) }
}

/// # Safety
/// The header is a block's, and the caller fills in the `count` values that the routine captures.
#[inline(always)]
pub unsafe fn allocate_block(
    heap: &mut Heap,
    header: Header,
    routine: Unowned<Routine>,
    count: usize,
) -> Object {
    // SAFETY: the first two slots are filled in here, and the rest by the caller.
    unsafe {
        // All blocks are laid out alike, and a constant header's size needs no test of its format.
        let words = block_header(ClassId::BLOCK).words(1 + count);
        let block = heap.uninitialised(header, words);
        *block.slot(0) = Value::count(1 + count);
        *block.slot(ClosureLayout::CODE_SLOT.into()) = Value::from_bits(routine.bits());
        block
    }
}
