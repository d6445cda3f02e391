//! Blocks taken apart and put together, for images and the debugger. What a block has captured is
//! given in the order of its [`ClosureLayout`]: `self` if it has one, then its variables, each a
//! value or, if it is shared, a cell. Its home is left out.

use crate::heap::{Header, Object, OutOfMemory};
use crate::interpreter::Machine;
use crate::interpreter::frames::blocks::{CELL, Cell, HOME, block_header, routine_of};
use crate::lower::ClosureLayout;
use crate::runtime::FunctionId;
use crate::value::{ClassId, Value};

impl Machine {
    pub fn block_function(&self, block: Value) -> Option<FunctionId> {
        // SAFETY: only blocks have these classes.
        block.class().is_block().then(|| unsafe { routine_of(block) }.root.function)
    }

    pub fn captured_by(&mut self, block: Value) -> Option<Vec<Value>> {
        let layout = self.analyses.layout(&self.runtime, self.block_function(block)?);
        let variables = (layout.first_variable_slot()..).take(layout.variables.len());
        let slots =
            layout.has_self.then_some(ClosureLayout::FIRST_SLOT).into_iter().chain(variables);
        // SAFETY: the block has the slots of its layout.
        Some(slots.map(|slot| unsafe { *Object::of(block).slot(slot.into()) }).collect())
    }

    /// A block whose home has returned. It must be given to [`Self::set_captured`] before it runs.
    pub fn new_block(&mut self, function: FunctionId) -> Result<Value, OutOfMemory> {
        let layout = self.analyses.layout(&self.runtime, function);
        let routine = self.routine(function, ClassId::NONE);
        let count = usize::from(layout.first_variable_slot() - ClosureLayout::FIRST_SLOT)
            + layout.variables.len();
        if count == 0 {
            return Ok(self.constant_block(routine));
        }
        let block = self
            .runtime
            .heap
            .new_object(block_header(self.runtime.body(function).nargs), 1 + count)?;
        let home = layout.has_home.then(|| self.closed_cell(HOME, Value::NIL)).transpose()?;
        // SAFETY: the block was just made with the slots of its layout.
        unsafe {
            *Object::of(block).slot(ClosureLayout::CODE_SLOT.into()) =
                Value::from_bits(routine.bits());
            home.inspect(|&home| *Object::of(block).slot(layout.home_slot().into()) = home);
        }
        Ok(block)
    }

    /// Fills in a block from [`Self::new_block`]. `None` if the values would not be safe to run with:
    /// the wrong number, a cell where none belongs or the reverse, or a `self` of another class.
    pub fn set_captured(&mut self, block: Value, captured: &[Value]) -> Option<()> {
        let function = self.block_function(block)?;
        let layout = self.analyses.layout(&self.runtime, function);
        let (receiver, variables) = captured.split_at_checked(layout.has_self.into())?;
        let is_cell = |value: Value| self.cell_value(value).is_some();
        let fits = variables.len() == layout.variables.len()
            && variables
                .iter()
                .zip(&layout.variables)
                .all(|(&value, capture)| is_cell(value) == capture.is_shared)
            && receiver.iter().all(|&receiver| !is_cell(receiver));
        if !fits || !receiver.iter().all(|&receiver| self.can_run(function.method, receiver)) {
            return None;
        }
        let slots = (ClosureLayout::FIRST_SLOT..)
            .zip(receiver)
            .chain((layout.first_variable_slot()..).zip(variables));
        // SAFETY: the block has the slots of its layout, and each value is what its slot is for.
        slots.for_each(|(slot, &value)| unsafe { *Object::of(block).slot(slot.into()) = value });
        Some(())
    }

    pub fn new_cell(&mut self, value: Value) -> Result<Value, OutOfMemory> {
        self.closed_cell(CELL, value)
    }

    fn closed_cell(&mut self, header: Header, value: Value) -> Result<Value, OutOfMemory> {
        let cell = self.runtime.heap.new_object(header, 0)?;
        // SAFETY: it was just made with a cell's header.
        unsafe { Cell::of(cell) }.close_with(value);
        Ok(cell)
    }

    /// `None` for a value that is not a cell.
    pub fn cell_value(&self, cell: Value) -> Option<Value> {
        // SAFETY: only cells have this class.
        (cell.class() == ClassId::CELL).then(|| unsafe { Cell::of(cell) }.get())
    }

    pub fn set_cell_value(&mut self, cell: Value, value: Value) {
        if cell.class() == ClassId::CELL {
            // SAFETY: only cells have this class.
            unsafe { Cell::of(cell) }.set(value);
        }
    }
}
