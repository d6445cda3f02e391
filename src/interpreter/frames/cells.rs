//! Cells, through which blocks share the variables that are assigned, and find where `^` returns
//! to.
//!
//! ```text
//! cell    [header][location][value]
//! home    [header][location][value][landing][fp][link]
//! ```
//!
//! An *open* cell's location is a register. When the register's activation ends the cell is
//! *closed*: the value moves into it, and it points at itself. A *home* is a cell for a method's
//! receiver, so it is open exactly as long as `^` can return to it. Addresses in these objects are
//! aligned, which makes the collector take them for Doubles.

use super::{Cursor, Link};
use crate::heap::{Format, Header, Heap, Object, OutOfMemory};
use crate::interpreter::code::ThreadedInstruction;
use crate::lower::Register;
use crate::value::{ClassId, Value};

// SAFETY: objects with these headers are made only in this file, as its diagram shows them.
const CELL: Header = unsafe { Header::unchecked(ClassId::CELL, Format::Fixed, 2) };
// SAFETY: as above.
const HOME: Header = unsafe { Header::unchecked(ClassId::CELL, Format::Fixed, 5) };

#[derive(Clone, Copy)]
#[repr(C)]
struct CellFields {
    location: *mut Value,
    value: Value,
}

/// A captured variable: a heap object, and no kin of `std::cell::Cell`.
#[derive(Clone, Copy)]
pub struct Cell(Object);

impl Cell {
    /// # Safety
    /// The value is a cell or a home, and is reachable for as long as the answer is used.
    #[inline(always)]
    pub unsafe fn of(value: Value) -> Self {
        // SAFETY: as the caller promises.
        Self(unsafe { Object::of(value) })
    }

    /// A closed cell that holds `value`.
    pub fn new_closed(heap: &mut Heap, value: Value) -> Result<Value, OutOfMemory> {
        Self::closed(heap, CELL, value)
    }

    /// The home of a method that has returned.
    pub fn new_dead_home(heap: &mut Heap) -> Result<Value, OutOfMemory> {
        Self::closed(heap, HOME, Value::NIL)
    }

    fn closed(heap: &mut Heap, header: Header, value: Value) -> Result<Value, OutOfMemory> {
        let cell = heap.new_object(header, 0)?;
        // SAFETY: it was just made with a cell's header.
        unsafe { Self::of(cell) }.close_with(value);
        Ok(cell)
    }

    #[inline(always)]
    fn fields(self) -> *mut CellFields {
        self.0.slot(0).cast()
    }

    #[inline(always)]
    fn location(self) -> *mut Value {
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
    fn close_with(self, value: Value) {
        // SAFETY: the cell is live.
        unsafe { self.fields().write(CellFields { location: self.0.slot(1), value }) }
    }

    pub fn is_home(self) -> bool {
        self.0.has_shape(HOME)
    }

    fn value(self) -> Value {
        self.0.value()
    }

    /// The activation of a home, if it has not returned and its frame's link is above `floor` and
    /// not above `top`. That of another fiber is not.
    ///
    /// # Safety
    /// This is a home.
    #[inline(always)]
    pub unsafe fn activation_between(self, floor: *mut Link, top: *mut Link) -> Option<Home> {
        let is_open = self.location() != self.0.slot(1);
        // SAFETY: a home keeps a cursor after a cell's fields, from when it was opened.
        let frame = is_open.then(|| unsafe { *self.0.slot(2).cast::<Cursor>() });
        frame
            .filter(|frame| frame.link > floor && frame.link <= top)
            .map(|frame| Home { frame, receiver: self.location() })
    }
}

/// A method activation that has not returned.
#[derive(Clone, Copy)]
pub struct Home {
    /// Its `ip` is where a `^` goes on if the method is inlined, and otherwise null.
    pub frame: Cursor,
    /// The receiver's register.
    pub receiver: *mut Value,
}

/// The cells that still point into frames, in the order of their addresses. They are roots.
#[derive(Default)]
pub struct OpenCells(Vec<Cell>);

impl OpenCells {
    /// The cell for a register, or with a frame its home. Blocks that share a variable share this.
    /// One that has to be made is counted in `made`.
    ///
    /// # Safety
    /// The register is live, and the cell is closed before the register's activation ends.
    #[inline(always)]
    pub unsafe fn open(
        &mut self,
        heap: &mut Heap,
        location: *mut Value,
        frame: Option<Cursor>,
        made: &mut u64,
    ) -> Value {
        let below = self.0.iter().rposition(|cell| cell.location() <= location);
        if let Some(cell) =
            below.map(|index| self.0[index]).filter(|cell| cell.location() == location)
        {
            return cell.value();
        }
        let (header, words) =
            if frame.is_some() { (HOME, HOME.words(0)) } else { (CELL, CELL.words(0)) };
        // SAFETY: all of a cell's or a home's fields are filled in here.
        let cell = unsafe {
            let cell = Cell(heap.uninitialised(header, words));
            cell.fields().write(CellFields { location, value: Value::NIL });
            frame.inspect(|&frame| cell.0.slot(2).cast::<Cursor>().write(frame));
            cell
        };
        let place = below.map_or(0, |index| index + 1);
        if place == self.0.len() {
            self.0.push(cell)
        } else {
            self.0.insert(place, cell)
        }
        *made += 1;
        cell.value()
    }

    /// Gives a register the value of a closed cell, and makes that its cell: with a frame, its
    /// home. False, with nothing changed, for a cell that is open or of the other kind.
    ///
    /// # Safety
    /// As for [`Self::open`], and the register is above all that have cells.
    pub unsafe fn reopen(
        &mut self,
        cell: Cell,
        location: *mut Value,
        frame: Option<Cursor>,
    ) -> bool {
        if cell.location() != cell.0.slot(1) || cell.is_home() != frame.is_some() {
            return false;
        }
        // SAFETY: the cell is live, and a home has room for a cursor after its fields.
        unsafe {
            match frame {
                Some(frame) => cell.0.slot(2).cast::<Cursor>().write(frame),
                None => *location = cell.get(),
            }
            cell.fields().write(CellFields { location, value: Value::NIL });
        }
        self.0.push(cell);
        true
    }

    /// The cell or the home of a register, if it has one.
    pub fn at(&self, location: *mut Value) -> Option<Value> {
        let place = self.0.binary_search_by_key(&location, |cell| cell.location());
        place.ok().map(|place| self.0[place].value())
    }

    /// Closes the cells of this register and of all above it.
    #[inline(always)]
    pub fn close_from(&mut self, first: *mut Value) {
        while let Some(cell) = self.0.pop_if(|cell| cell.location() >= first) {
            cell.close_with(cell.get());
        }
    }

    /// The registers of the top frame that have open cells, each with whether that is a home.
    pub fn in_frame(&self, top: Cursor) -> impl Iterator<Item = (Register, bool)> {
        let own = self.0.iter().rev().take_while(move |cell| cell.location() >= top.fp);
        own.map(move |cell| {
            let register = (cell.location() as usize - top.fp as usize) / size_of::<Value>();
            (register as Register, cell.is_home())
        })
    }

    /// Points the homes of inlined methods into the code that their frames have moved to. `landing`
    /// is given the instruction that a frame waits at and the home's register. A home for which it
    /// has no answer is closed.
    ///
    /// # Safety
    /// `top` is the running frame, and each answer is where that activation's sender goes on.
    pub unsafe fn move_landings<F>(&mut self, top: Cursor, landing: F)
    where
        F: Fn(*const ThreadedInstruction, Register) -> Option<*const ThreadedInstruction>,
    {
        self.0.retain(|&cell| {
            let saved = cell.0.slot(2).cast::<Cursor>();
            // SAFETY: an open home has its frame's cursor there, and a waiting frame has its link.
            unsafe {
                if !cell.is_home() || (*saved).ip.is_null() {
                    return true;
                }
                let Cursor { fp, link, .. } = *saved;
                let waits_at = if link == top.link { top.ip } else { (*link).ip };
                let moved = landing(waits_at, cell.location().offset_from_unsigned(fp) as Register);
                match moved {
                    Some(ip) => (*saved).ip = ip,
                    None => cell.close_with(cell.get()),
                }
                moved.is_some()
            }
        });
    }

    /// Follows frames that have been moved.
    ///
    /// # Safety
    /// The two functions say where each register and each link is now.
    #[inline(always)]
    pub unsafe fn relocate(
        &mut self,
        register: impl Fn(*mut Value) -> *mut Value,
        link: impl Fn(*mut Link) -> *mut Link,
    ) {
        for &cell in &self.0 {
            // SAFETY: the cell is live, and an open home has its frame's cursor after its fields.
            unsafe {
                (*cell.fields()).location = register(cell.location());
                if cell.is_home() {
                    let frame = &mut *cell.0.slot(2).cast::<Cursor>();
                    (frame.fp, frame.link) = (register(frame.fp), link(frame.link));
                }
            }
        }
    }

    /// Has each cell keep its variable's value alive, for a collection that may drop the frames.
    pub fn show_values(&self) {
        // SAFETY: an open cell does not use that field.
        self.0.iter().for_each(|cell| unsafe { (*cell.fields()).value = cell.get() });
    }

    pub fn hide_values(&self) {
        // SAFETY: as above.
        self.0.iter().for_each(|cell| unsafe { (*cell.fields()).value = Value::NIL });
    }

    pub fn values(&self) -> impl Iterator<Item = Value> {
        self.0.iter().map(|cell| cell.value())
    }
}
