//! Blocks, the cells through which they share variables, and `^` from a block.
//!
//! ```text
//! block   [header][length][routine][self]?[home]?[variable or cell]...
//! cell    [header][location][value]
//! home    [header][location][value][landing][link][fp]
//! ```
//!
//! An *open* cell's location is a register. When the register's activation ends the cell is
//! *closed*: the value moves into it, and it points at itself. A home is a cell for a method's
//! receiver, so it is open exactly as long as `^` can return to it. Addresses in these objects are
//! aligned, which makes the collector take them for Doubles.

use crate::heap::{Format, Header, Object};
use crate::interpreter::Machine;
use crate::interpreter::code::ThreadedInstruction;
use crate::interpreter::code::arena::Unowned;
use crate::interpreter::frames::stack::Cursor;
use crate::interpreter::sends::Progress;
use crate::interpreter::tiers::Routine;
use crate::lower::{ClosureLayout, Operand, Register};
use crate::runtime::{Diversion, ErrorKind, fail};
use crate::value::{ClassId, Value};

pub(in crate::interpreter) const CELL: Header = Header::new(ClassId::CELL, Format::Fixed, 2);
pub(in crate::interpreter) const HOME: Header = Header::new(ClassId::CELL, Format::Fixed, 5);

/// What a `MakeBlock` instruction's constant points at.
pub struct Template {
    pub header: Header,
    pub routine: Unowned<Routine>,
    /// Each of the block's slots takes either a copy or a cell.
    pub copies: Box<[(u16, Operand)]>,
    pub cells: Box<[SharedSlot]>,
    pub unless_made: bool,
    /// Where a `^` goes on if the home is inlined; null if it is the frame's own method.
    pub landing: std::cell::Cell<*const ThreadedInstruction>,
}

#[derive(Clone, Copy)]
pub struct SharedSlot {
    pub slot: u16,
    pub register: Register,
    pub is_home: bool,
}

#[derive(Clone, Copy)]
#[repr(C)]
struct CellFields {
    location: *mut Value,
    value: Value,
}

#[derive(Clone, Copy)]
pub struct Cell(Object);

impl Cell {
    /// # Safety
    /// The value is a live cell or home.
    #[inline(always)]
    pub unsafe fn of(value: Value) -> Self {
        // SAFETY: as the caller promises.
        Self(unsafe { Object::of(value) })
    }

    #[inline(always)]
    fn fields(self) -> *mut CellFields {
        self.0.slot(0).cast()
    }

    #[inline(always)]
    pub fn location(self) -> *mut Value {
        // SAFETY: the cell is live.
        unsafe { (*self.fields()).location }
    }

    #[inline(always)]
    pub fn get(self) -> Value {
        // SAFETY: the location is in the cell, or in a frame that has not ended.
        unsafe { *self.location() }
    }

    #[inline(always)]
    pub fn set(self, value: Value) {
        // SAFETY: as above.
        unsafe { *self.location() = value }
    }

    #[inline(always)]
    pub(in crate::interpreter) fn close_with(self, value: Value) {
        // SAFETY: the cell is live.
        unsafe { self.fields().write(CellFields { location: self.0.slot(1), value }) }
    }

    pub fn is_home(self) -> bool {
        self.0.has_shape(HOME)
    }

    pub fn value(self) -> Value {
        self.0.value()
    }

    /// For a home that is open: its frame, with the landing as `ip`.
    fn frame(self) -> Option<Cursor> {
        // SAFETY: a home keeps a cursor after a cell's fields, from when it was opened.
        (self.location() != self.0.slot(1)).then(|| unsafe { *self.0.slot(2).cast::<Cursor>() })
    }
}

/// # Safety
/// The value is a live block.
#[inline(always)]
pub unsafe fn routine_of(block: Value) -> Unowned<Routine> {
    // SAFETY: every block is made with its routine in that slot.
    unsafe { Unowned::from_bits((*Object::of(block).slot(ClosureLayout::CODE_SLOT.into())).bits()) }
}

#[inline]
pub fn block_header(nargs: u16) -> Header {
    Header::new(ClassId::block(nargs.into()), Format::Values, 0)
}

impl Machine {
    #[inline(always)]
    pub(in crate::interpreter) fn make_block(&mut self, cursor: Cursor) {
        let to = cursor.instruction().operands[0];
        // SAFETY: the assembler put a template there.
        let template =
            unsafe { Unowned::<Template>::from_bits(cursor.instruction().constant.get()) };
        if template.unless_made && !cursor.register(to).is_nil() {
            return;
        }
        let count = template.copies.len() + template.cells.len();
        let block = self.allocate_block(template.header, template.routine, count);
        // SAFETY: the block was made with every slot that the template names.
        let fill = |slot: u16, value: Value| unsafe { *block.slot(slot.into()) = value };
        for &(slot, operand) in &template.copies {
            fill(slot, cursor.evaluate(operand));
        }
        for &SharedSlot { slot, register, is_home } in &template.cells {
            let frame = is_home.then(|| Cursor { ip: template.landing.get(), ..cursor });
            fill(slot, self.open_cell(cursor.slot(register), frame));
        }
        cursor.set_register(to, block.value());
    }

    /// The caller fills in the `count` captured values.
    #[inline(always)]
    fn allocate_block(
        &mut self,
        header: Header,
        routine: Unowned<Routine>,
        count: usize,
    ) -> Object {
        // All blocks are laid out alike, and a constant header's size needs no test of its format.
        let words = block_header(0).words(1 + count);
        // SAFETY: the first two slots are filled in here.
        unsafe {
            let block = self.runtime.heap.uninitialised(header, words);
            *block.slot(0) = Value::count(1 + count);
            *block.slot(ClosureLayout::CODE_SLOT.into()) = Value::from_bits(routine.bits());
            block
        }
    }

    /// The cell for a register, or with a frame its home. Blocks that share a variable share this.
    #[inline(always)]
    fn open_cell(&mut self, location: *mut Value, frame: Option<Cursor>) -> Value {
        let below = self.open_cells.iter().rposition(|cell| cell.location() <= location);
        if let Some(cell) =
            below.map(|index| self.open_cells[index]).filter(|cell| cell.location() == location)
        {
            return cell.value();
        }
        let (header, words) =
            if frame.is_some() { (HOME, HOME.words(0)) } else { (CELL, CELL.words(0)) };
        // SAFETY: all of a cell's or a home's fields are filled in here.
        let cell = unsafe {
            let cell = Cell(self.runtime.heap.uninitialised(header, words));
            cell.fields().write(CellFields { location, value: Value::NIL });
            frame.inspect(|&frame| cell.0.slot(2).cast::<Cursor>().write(frame));
            cell
        };
        let place = below.map_or(0, |index| index + 1);
        if place == self.open_cells.len() {
            self.open_cells.push(cell)
        } else {
            self.open_cells.insert(place, cell)
        }
        self.counters.contexts_promoted += 1;
        cell.value()
    }

    #[inline(always)]
    pub(in crate::interpreter) fn close_cells(&mut self, from: *mut Value) {
        while let Some(cell) = self.open_cells.pop_if(|cell| cell.location() >= from) {
            cell.close_with(cell.get());
        }
    }

    /// The registers of the running frame that have open cells, each with whether that is a home.
    pub(in crate::interpreter) fn captured_registers(
        &self,
    ) -> impl Iterator<Item = (Register, bool)> {
        let own = self.open_cells.iter().rev().take_while(|cell| cell.location() >= self.cursor.fp);
        own.map(|cell| {
            (
                ((cell.location() as usize - self.cursor.fp as usize) / size_of::<Value>())
                    as Register,
                cell.is_home(),
            )
        })
    }

    /// The value is in the first operand's register and the home's slot is the detail.
    #[inline(never)]
    pub(in crate::interpreter) fn return_to_home(&mut self) {
        let (cursor, instruction) = (self.cursor, self.cursor.instruction());
        // SAFETY: the block's layout has its home there.
        let home = unsafe { Cell::of(cursor.field(0, instruction.detail.get() as u16)) };
        match self.reachable(home) {
            Some(home) if !self.drop_marks_to_cleanup(home) => {
                self.return_from(home, cursor.register(instruction.operands[0]))
            }
            _ => self.recover(),
        }
    }

    /// A `^` that `return_to_home` could not do, as a send of `self`, the block and the value.
    pub(in crate::interpreter) fn escape(&mut self) -> Progress {
        let &[receiver, block, value] = self.operands(3) else {
            unreachable!("three were asked for")
        };
        let dialect = self.runtime.dialect;
        match (self.live_home(block), self.block_function(block)) {
            (Ok(home), _) if self.drop_marks_to_cleanup(home) => {
                (dialect.unwind)(&mut self.runtime, block, value).into()
            }
            (Ok(home), _) => {
                self.return_from(home, value);
                Progress::Done
            }
            (Err(_), Some(function)) => {
                (dialect.dead_home)(&mut self.runtime, receiver, block, function).into()
            }
            (Err(diversion), None) => Err(diversion).into(),
        }
    }

    #[inline(always)]
    fn reachable(&self, cell: Cell) -> Option<Home> {
        cell.frame()
            .filter(|frame| frame.link > self.stack.floor)
            .map(|frame| Home { frame, receiver: cell.location() })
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
        let cell = layout
            .has_home
            .then(|| unsafe { Cell::of(*Object::of(block).slot(layout.home_slot().into())) });
        cell.and_then(|cell| self.reachable(cell)).map_or_else(
            || fail(ErrorKind::BlockCannotReturn, "the block has no method to return from"),
            Ok,
        )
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
    #[inline(always)]
    pub(in crate::interpreter) fn return_from(
        &mut self,
        Home { frame, receiver }: Home,
        value: Value,
    ) {
        self.close_cells(receiver);
        if frame.ip.is_null() {
            self.cursor = frame.caller().answered(value);
        } else {
            // SAFETY: an inlined method's result goes in its receiver's register.
            unsafe { *receiver = value };
            self.cursor = frame;
        }
        if self.stack.is_in_reserve {
            self.reset_limit();
        }
    }

    /// The one block that stands for a function that captures nothing.
    pub(in crate::interpreter) fn constant_block(&mut self, routine: Unowned<Routine>) -> Value {
        if routine.constant_block.get().is_nil() {
            let header = block_header(self.runtime.body(routine.root.function).nargs);
            routine.constant_block.set(self.allocate_block(header, routine, 0).value());
            self.constant_blocks.push(routine.constant_block.get());
        }
        routine.constant_block.get()
    }
}

/// A method activation that has not returned.
#[derive(Clone, Copy)]
pub struct Home {
    frame: Cursor,
    receiver: *mut Value,
}
