//! Blocks taken apart and put together, for images and the debugger. What a block has captured is
//! given in the order of its [`ClosureLayout`]: `self` if it has one, then its variables, each a
//! value or, if it is shared, a cell. Its home is given apart.

use super::Machine;
use crate::heap::{Object, OutOfMemory};
use crate::interpreter::frames::{Cell, block_header, routine_of};
use crate::lower::ClosureLayout;
use crate::runtime::{FunctionId, MethodId};
use crate::value::{ClassId, Value};

/// The class of a block that has yet to be given what it captures. It has the layout of a block,
/// but [`ClassId::is_block`] refuses it, so nothing runs it.
const UNFINISHED: ClassId = ClassId::BLOCK;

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

    /// A block whose home has returned. It cannot run until [`Self::set_captured`] has filled it
    /// in.
    pub fn new_block(&mut self, function: FunctionId) -> Result<Value, OutOfMemory> {
        let layout = self.analyses.layout(&self.runtime, function);
        let routine = self.routines.get(function, ClassId::NONE);
        let count = usize::from(layout.first_variable_slot() - ClosureLayout::FIRST_SLOT)
            + layout.variables.len();
        if count == 0 {
            // SAFETY: it captures nothing.
            return Ok(unsafe { self.constant_block(routine) });
        }
        let heap = &mut self.runtime.heap;
        // SAFETY: the routine is filled in below, and nothing reads the rest of an unfinished
        // block.
        let block = heap.new_object(unsafe { block_header(UNFINISHED) }, 1 + count)?;
        let home = layout.has_home.then(|| Cell::new_dead_home(heap)).transpose()?;
        // SAFETY: the block was just made with the slots of its layout.
        unsafe {
            *Object::of(block).slot(ClosureLayout::CODE_SLOT.into()) =
                Value::from_bits(routine.bits());
            home.inspect(|&home| *Object::of(block).slot(layout.home_slot().into()) = home);
        }
        Ok(block)
    }

    /// Fills in a block from [`Self::new_block`]. `None` if the values would not be safe to run
    /// with: the wrong number, or a cell where none belongs or the reverse.
    pub fn set_captured(&mut self, block: Value, captured: &[Value]) -> Option<()> {
        if block.class() != UNFINISHED {
            // The code of a finished block may count on what it has captured.
            return (captured.is_empty() && self.captured_by(block)?.is_empty()).then_some(());
        }
        // SAFETY: only `new_block` makes objects of that class.
        let function = unsafe { routine_of(block) }.root.function;
        let layout = self.analyses.layout(&self.runtime, function);
        let (receiver, variables) = captured.split_at_checked(layout.has_self.into())?;
        let is_cell = |value: Value| self.cell_value(value).is_some();
        let fits = variables.len() == layout.variables.len()
            && variables
                .iter()
                .zip(&layout.variables)
                .all(|(&value, capture)| is_cell(value) == capture.is_shared)
            && receiver.iter().all(|&receiver| !is_cell(receiver));
        if !fits {
            return None;
        }
        let class = receiver.first().map(|&it| self.class_for_any(function.method, it));
        let routine = self.routines.get(function, class.unwrap_or(ClassId::NONE));
        let slots = (ClosureLayout::FIRST_SLOT..)
            .zip(receiver)
            .chain((layout.first_variable_slot()..).zip(variables));
        let class = ClassId::block(self.runtime.body(function).nargs.into());
        // SAFETY: the block has the slots of its layout, and each value is what its slot is for.
        unsafe {
            let object = Object::of(block);
            slots.for_each(|(slot, &value)| *object.slot(slot.into()) = value);
            *object.slot(ClosureLayout::CODE_SLOT.into()) = Value::from_bits(routine.bits());
            let mut finished = block_header(class);
            finished.hash = object.header().hash;
            object.set_header(finished);
        }
        Some(())
    }

    /// The class of `self` for code that must be safe with this receiver, which may have become
    /// something else since the method was sent to it.
    pub(in crate::interpreter) fn class_for_any(
        &mut self,
        method: MethodId,
        receiver: Value,
    ) -> ClassId {
        if self.can_run(method, receiver) {
            return ClassId::NONE;
        }
        self.has_replaced_objects = true;
        ClassId::STRAY
    }

    /// The slot that holds a block's home, if it has one.
    fn home_slot(&mut self, block: Value) -> Option<*mut Value> {
        let layout = self.analyses.layout(&self.runtime, self.block_function(block)?);
        // SAFETY: it is a block.
        layout.has_home.then(|| unsafe { Object::of(block) }.slot(layout.home_slot().into()))
    }

    pub fn home_of(&mut self, block: Value) -> Option<Value> {
        // SAFETY: the block has the slots of its layout.
        self.home_slot(block).map(|slot| unsafe { *slot })
    }

    /// Does nothing unless the block has a `^` and the other value is a home.
    pub fn set_home(&mut self, block: Value, home: Value) {
        // SAFETY: only cells have this class.
        let is_home = home.class() == ClassId::CELL && unsafe { Cell::of(home) }.is_home();
        if let Some(slot) = self.home_slot(block).filter(|_| is_home) {
            // SAFETY: the block has the slots of its layout, and a `^` checks its home.
            unsafe { *slot = home };
        }
    }

    /// One whose method has returned.
    pub fn new_home(&mut self) -> Result<Value, OutOfMemory> {
        Cell::new_dead_home(&mut self.runtime.heap)
    }

    pub fn new_cell(&mut self, value: Value) -> Result<Value, OutOfMemory> {
        Cell::new_closed(&mut self.runtime.heap, value)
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
