//! The safe points: calls, loops' back edges and returns from primitives. Only here does the VM
//! collect garbage, deoptimise, notice Ctrl-C or find its stack full.

use crate::heap::{Heap, Request};
use crate::interpreter::{Event, Machine};
use crate::lower::Register;
use crate::runtime::{Diversion, ErrorKind, Stop, fail};
use crate::value::Value;
use std::time::Instant;

/// The largest Array that is made with no safe point after it.
const MAX_UNPOLLED_LENGTH: usize = 1 << 16;

type Served = Result<(), Box<Diversion>>;

impl Machine {
    /// Before a send with `count` operands in place runs anything.
    #[inline]
    pub(in crate::interpreter) fn poll_before_send(&mut self, count: usize) -> Served {
        let charge = self.cursor.charge(self.cursor.slot(self.cursor.instruction().base()));
        if charge < self.runtime.heap.signals.frame_limit() {
            return Ok(());
        }
        self.serve_requests(self.operands(count))?;
        if charge < self.stack.limit() {
            return Ok(());
        }
        let text = "the stack is full; is there a recursion that does not end?";
        if std::mem::replace(&mut self.stack.is_in_reserve, true) {
            return Err(self.fatal_error("StackOverflow", text).into());
        }
        self.runtime.heap.signals.restore_limit(self.stack.limit());
        fail(ErrorKind::StackOverflow, text)
    }

    /// Before a send's result, which is in the receiver's register, is delivered.
    #[inline]
    pub(in crate::interpreter) fn poll_after_send(&mut self) -> Served {
        if self.runtime.heap.signals.frame_limit() == 0 {
            self.serve_requests(self.operands(1))
        } else {
            Ok(())
        }
    }

    #[inline(never)]
    pub(in crate::interpreter) fn poll_in_loop(&mut self) {
        match self.serve_requests(&[]) {
            Ok(()) => self.cursor = self.cursor.jumped(),
            Err(diversion) => {
                self.push_sentinel();
                self.finish_send(Err(diversion), None);
            }
        }
    }

    /// Gives the reserve back once the stack has unwound.
    pub(in crate::interpreter) fn reset_limit(&mut self) {
        self.stack.is_in_reserve &=
            self.cursor.charge(self.cursor.fp) >= self.stack.normal_limit() - (1 << 20);
        self.runtime.heap.signals.restore_limit(self.stack.limit());
    }

    #[cold]
    fn serve_requests(&mut self, operands: &[Value]) -> Served {
        let signals = self.runtime.heap.signals.clone();
        if signals.take(Request::Deoptimise) {
            self.deoptimise_all();
        }
        let memory = if signals.take(Request::Collect) { self.collect(operands) } else { Ok(()) };
        if signals.take(Request::Sample) {
            self.notify(Event::Sample)?;
        }
        if signals.take(Request::Interrupt) {
            let frames = self.frames();
            return Err(Stop::Interrupted(self.runtime.runtime_error(
                "Interrupted",
                "stopped by the user",
                &frames,
            ))
            .into());
        }
        signals.restore_limit(self.stack.limit());
        memory
    }

    fn collect(&mut self, operands: &[Value]) -> Served {
        let started = Instant::now();
        let mut marker = Heap::marker();
        self.runtime.find_roots(&mut marker);
        self.find_roots_in_frames(&mut marker);
        self.free_unused_code();
        marker.roots(operands.iter().chain(&self.constant_blocks).chain(&self.held).copied());
        marker.roots(self.open_cells.iter().map(|cell| cell.value()));
        marker.roots(self.handles.iter().filter_map(|handle| Some(*handle.upgrade()?)));
        // SAFETY: at a safe point, these are all the values that the VM will use again. Constants in
        // code are literals, constant blocks, or globals whose change retires the code.
        unsafe { self.runtime.heap.collect(marker, started) };

        let (live, limit) = (self.runtime.heap.live_bytes(), self.runtime.heap.max_bytes());
        let text = || format!("live objects need more than the heap's limit of {limit} bytes");
        match self.memory_reserve_end {
            _ if live <= limit => self.memory_reserve_end = None,
            Some(end) if live > end => return Err(self.fatal_error("OutOfMemory", &text()).into()),
            Some(_) => {}
            None => {
                self.memory_reserve_end = Some(live + limit / 4);
                return fail(ErrorKind::OutOfMemory, text());
            }
        }
        Ok(())
    }

    /// The run of cells of the size in an instruction's detail is used up. It then runs again.
    #[inline(never)]
    pub(in crate::interpreter) fn refill_run(&mut self) {
        self.runtime.heap.refill(usize::from(self.cursor.instruction().detail.get() as u16));
    }

    #[inline(never)]
    pub(in crate::interpreter) fn new_array_slowly(&mut self) {
        let length = Some(self.pending_length).filter(|&length| length <= MAX_UNPOLLED_LENGTH);
        let array = length.and_then(|length| {
            self.runtime.heap.new_object(crate::interpreter::handlers::data::ARRAY, length).ok()
        });
        self.answer_or_recover(array);
    }

    /// The first element's register is the second operand, and their number the detail.
    #[inline(never)]
    pub(in crate::interpreter) fn make_array(&mut self) {
        let instruction = self.cursor.instruction();
        let first: Register = instruction.operands[2];
        let array = self
            .runtime
            .heap
            .new_array(self.cursor.registers(first, instruction.detail.get() as usize));
        self.cursor = self
            .cursor
            .answered(array.expect("the least heap limit has room for the largest frame"));
    }

    fn answer_or_recover(&mut self, result: Option<Value>) {
        match result {
            Some(result) => self.cursor = self.cursor.answered(result),
            None => self.recover(),
        }
    }
}
