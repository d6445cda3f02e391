//! Making blocks, and returning from the method that made one.

use super::Machine;
use crate::heap::Object;
use crate::interpreter::code::{Routine, Unowned};
use crate::interpreter::frames::{
    Cell, Cursor, Home, SharedSlot, Template, allocate_block, block_header,
};
use crate::runtime::{Diversion, ErrorKind, Mark, fail};
use crate::value::{ClassId, Value};

impl Machine {
    /// # Safety
    /// The cursor is the top frame's, and is at a `MakeBlock`.
    #[inline(always)]
    pub(in crate::interpreter) unsafe fn make_block(&mut self, cursor: Cursor) {
        // SAFETY: the instruction's constant is a template, which names live registers, and a value
        // for each slot of the block. Lowered code closes the cells that it opens.
        unsafe {
            let to = cursor.instruction().operands[0];
            let template = Unowned::<Template>::from_bits(cursor.instruction().constant.get());
            if template.unless_made && !cursor.register(to).is_nil() {
                return;
            }
            let (heap, made) = (&mut self.runtime.heap, &mut self.counters.contexts_promoted);
            let count = template.copies.len() + template.cells.len();
            let block = allocate_block(heap, template.header, template.routine, count);
            let fill = |slot: u16, value: Value| *block.slot(slot.into()) = value;
            for &(slot, operand) in &template.copies {
                fill(slot, cursor.evaluate(operand));
            }
            for &SharedSlot { slot, register, is_home } in &template.cells {
                let frame = is_home.then(|| Cursor { ip: template.landing.get(), ..cursor });
                fill(slot, self.open_cells.open(heap, cursor.slot(register), frame, made));
            }
            cursor.set_register(to, block.value());
        }
    }

    /// The one block that stands for a routine.
    ///
    /// # Safety
    /// The routine is that of a block which captures nothing.
    pub(in crate::interpreter) unsafe fn constant_block(
        &mut self,
        routine: Unowned<Routine>,
    ) -> Value {
        if routine.constant_block.get().is_nil() {
            let class = ClassId::block(self.runtime.body(routine.root.function).nargs.into());
            // SAFETY: there is nothing more to fill in.
            let block =
                unsafe { allocate_block(&mut self.runtime.heap, block_header(class), routine, 0) };
            routine.constant_block.set(block.value());
            self.constant_blocks.push(routine.constant_block.get());
        }
        routine.constant_block.get()
    }

    /// Where a `^` from a block returns to.
    pub(in crate::interpreter) fn live_home(
        &mut self,
        block: Value,
    ) -> Result<Home, Box<Diversion>> {
        let Some(function) = self.block_function(block) else {
            return fail(ErrorKind::TypeError, "the receiver is not a block");
        };
        let facts = self.analyses.of(&self.runtime, function.method);
        let layout = &facts.function(function.block).layout;
        // SAFETY: the block's layout has its home there.
        let home = layout.has_home.then(|| unsafe {
            let cell = Cell::of(*Object::of(block).slot(layout.home_slot().into()));
            cell.activation_between(self.stack.floor, self.cursor.link)
        });
        home.flatten().map_or_else(
            || fail(ErrorKind::BlockCannotReturn, "the block has no method to return from"),
            Ok,
        )
    }

    /// Ties an exception handler or a cleanup block to the frame that `sender` is in.
    #[inline(always)]
    pub(in crate::interpreter) fn push_mark(
        &mut self,
        sender: Cursor,
        value: Value,
        is_cleanup: bool,
    ) {
        let depth = self.stack.depth(sender.link);
        self.runtime.marks.push(Mark { value, is_cleanup, cleanups_below: 0, depth });
    }

    /// Pops the marks that a return from `home` passes, but stops, and says so, at a cleanup.
    #[inline(always)]
    pub(in crate::interpreter) fn drop_marks_to_cleanup(&mut self, home: Home) -> bool {
        let depth = self.stack.depth(home.frame.link);
        while let Some(mark) = self.runtime.marks.last().filter(|mark| mark.depth >= depth) {
            if mark.is_cleanup {
                return true;
            }
            self.runtime.marks.pop();
        }
        false
    }

    /// Takes constant time however many frames are in between, but for closing their cells.
    ///
    /// # Safety
    /// No code has run since the home was found.
    #[inline(always)]
    pub(in crate::interpreter) unsafe fn return_from(
        &mut self,
        Home { frame, receiver }: Home,
        value: Value,
    ) {
        self.open_cells.close_from(receiver);
        if frame.ip.is_null() {
            // SAFETY: the frame is still on the stack, and its caller waits at a send.
            self.cursor = unsafe { frame.caller().answered(value) };
        } else {
            // SAFETY: an inlined method's result goes in its receiver's register.
            unsafe { *receiver = value };
            self.cursor = frame;
        }
        if self.stack.is_in_reserve {
            self.reset_limit();
        }
    }
}
