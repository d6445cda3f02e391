//! `^` from a block.

use super::Progress;
use crate::interpreter::frames::Cell;
use crate::interpreter::machine::Machine;

impl Machine {
    /// Returns at once if the home is live and no cleanup is in the way. Otherwise the instruction
    /// fails, and its fallback is a send that comes to [`Self::escape`].
    ///
    /// # Safety
    /// The cursor is at a `ReturnToHome`.
    #[inline(never)]
    pub(in crate::interpreter) unsafe fn return_to_home(&mut self) {
        // SAFETY: the instruction names the slot of the running block's home, and a live register.
        unsafe {
            let (cursor, instruction) = (self.cursor, self.cursor.instruction());
            let home = Cell::of(cursor.field(0, instruction.block_slot()));
            match home.activation_between(self.stack.floor, cursor.link) {
                Some(home) if !self.drop_marks_to_cleanup(home) => {
                    self.return_from(home, cursor.register(instruction.operands[0]))
                }
                _ => self.recover(),
            }
        }
    }

    /// A `^` that `return_to_home` could not do, as a send of `self`, the block and the value.
    pub(super) fn escape(&mut self) -> Progress {
        let &[receiver, block, value] = self.operands(3) else {
            unreachable!("three were asked for")
        };
        let dialect = self.runtime.dialect;
        match (self.live_home(block), self.block_function(block)) {
            (Ok(home), _) if self.drop_marks_to_cleanup(home) => {
                (dialect.unwind)(&mut self.runtime, block, value).into()
            }
            (Ok(home), _) => {
                // SAFETY: the home has just been found.
                unsafe { self.return_from(home, value) };
                Progress::Done
            }
            (Err(_), Some(function)) => {
                (dialect.dead_home)(&mut self.runtime, receiver, block, function).into()
            }
            (Err(diversion), None) => Err(diversion).into(),
        }
    }
}
