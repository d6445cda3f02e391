//! The primitives on fibers, and preemption.
//!
//! To preempt is to send `_tick` to the library's scheduler, which may then switch as any code
//! does. That happens only at a send, so a fiber's every frame waits at one. An *interlude* frame
//! takes the place of the send's callee, keeps its operands meanwhile, and then takes the send up
//! again.

use super::Progress;
use crate::heap::Request;
use crate::interpreter::code::Code;
use crate::interpreter::handlers::slow;
use crate::interpreter::machine::{Fibers, MAIN, Machine};
use crate::runtime::{Diversion, ErrorKind, FiberControl, Message, Origin, Stop, fail};
use crate::value::Value;

/// How far the search for the scheduler's own frames goes.
const MAX_LIBRARY_FRAMES: usize = 64;

impl Machine {
    pub(super) fn control_fiber(
        &mut self,
        control: FiberControl,
        owner: Value,
    ) -> Result<Progress, Box<Diversion>> {
        let answer = match control {
            FiberControl::Add { is_main } => self.add_fiber(owner, is_main)?,
            FiberControl::Switch { ends } => return self.switch(owner, ends),
            FiberControl::Running => self
                .fibers
                .as_ref()
                .map_or(Value::NIL, |fibers| fibers.entries[fibers.running].owner),
            FiberControl::MaySwitch => Value::boolean(self.may_switch()),
            FiberControl::DescribeWaits => self.runtime.heap.new_string(&self.describe_waits())?,
        };
        Ok(Ok(answer).into())
    }

    pub(in crate::interpreter) fn add_fiber(
        &mut self,
        owner: Value,
        is_main: bool,
    ) -> Result<Value, Box<Diversion>> {
        let is_free = self.fiber_of(owner).is_none() && self.runtime.as_class(owner).is_none();
        if !is_free || self.runtime.heap.fields_mut(owner).is_empty() {
            return fail(ErrorKind::TypeError, "the receiver cannot own a fiber");
        }
        let index = match &mut self.fibers {
            None if is_main => {
                let interlude = self.codes.insert(Code::interlude(slow::end_interlude));
                self.fibers = Some(Box::new(Fibers::new(owner, interlude)));
                MAIN
            }
            Some(fibers) if !is_main && fibers.entries[MAIN].owner.class() == owner.class() => {
                fibers.add(owner)
            }
            _ => return fail(ErrorKind::TypeError, "the receiver cannot own this fiber"),
        };
        self.runtime.heap.fields_mut(owner)[0] = Value::count(index);
        Ok(owner)
    }

    /// An uncaught error that a fiber `ends` with becomes the next one's.
    fn switch(&mut self, owner: Value, ends: bool) -> Result<Progress, Box<Diversion>> {
        let (Some(next), Some(fibers)) = (self.fiber_of(owner), &self.fibers) else {
            return fail(ErrorKind::Error, "the process has no frames to go on with");
        };
        let left = fibers.running;
        let is_new = next != left && fibers.entries[next].fiber.is_empty();
        if next != left && !self.may_switch() {
            return fail(ErrorKind::Error, "processes cannot switch inside the debugger");
        }
        // SAFETY: the cursor is at a send.
        if unsafe { self.switch_to(next) }.is_err() {
            return fail(ErrorKind::OutOfMemory, "there is no room for a process's stack");
        }
        if let Some(fibers) = self.fibers.as_mut().filter(|_| ends && ![MAIN, next].contains(&left))
        {
            let error = fibers.entries[left].fiber.uncaught.take().map(|error| *error);
            self.runtime.uncaught = self.runtime.uncaught.take().or(error);
            fibers.remove(left);
        }
        Ok(if is_new { self.runtime.send(owner, "_run", &[]) } else { Ok(Value::NIL) }.into())
    }

    /// Takes the request, unless it must wait until the scheduler's own code has finished.
    #[cold]
    fn take_preemption(&mut self) -> bool {
        let runtime = &self.runtime;
        let modules = self.walk_frames().map(|it| &runtime.method(it.function.method).module);
        let is_scheduling = modules
            .take(MAX_LIBRARY_FRAMES)
            .take_while(|module| module.origin == Origin::Library)
            .any(|module| runtime.dialect.atomic_classes.contains(&module.code.name.as_str()));
        let is_in_send = self.codes.find(self.cursor.ip).0.routine.is_some();
        self.may_switch()
            && is_in_send
            && !is_scheduling
            && runtime.heap.signals.take(Request::Preempt)
    }

    /// If it is time to, puts the cursor at the send of an interlude, and says what that sends. The
    /// send that the cursor was at has `count` operands in place, or else its answer.
    #[inline]
    pub(super) fn preempt(&mut self, count: Option<usize>) -> Option<Progress> {
        if self.runtime.heap.signals.is_requested(Request::Preempt) {
            self.start_interlude(count)
        } else {
            None
        }
    }

    #[cold]
    fn start_interlude(&mut self, count: Option<usize>) -> Option<Progress> {
        self.take_preemption().then(|| self.publish_limit())?;
        let (interlude, scheduler) =
            (self.fibers.as_ref()?.interlude, self.runtime.scheduler.object?);
        let (runtime, operands) = self.runtime_and_operands(count.unwrap_or(1));
        let operands = runtime.heap.new_array(operands).ok()?;
        // SAFETY: the frame is in the stack's slack at worst, and these are its code's registers.
        unsafe {
            let base = self.cursor.slot(self.instruction().base());
            self.cursor = self.cursor.call(base, interlude.start());
            self.cursor.set_register(0, operands);
            self.cursor.set_register(1, Value::boolean(count.is_some()));
        }
        Some(self.runtime.send(scheduler, "_tick", &[]).into())
    }

    /// # Safety
    /// The cursor is at the last instruction of an interlude.
    #[inline(never)]
    pub(in crate::interpreter) unsafe fn end_interlude(&mut self) {
        // SAFETY: the interlude has these two registers, and its caller waits at their send.
        unsafe {
            let (operands, is_unsent) = (self.cursor.register(0), self.cursor.register(1));
            self.cursor = self.cursor.caller();
            let operands = self.runtime.heap.elements::<Value>(operands).unwrap_or_default();
            let Some((&receiver, arguments)) = operands.split_first() else {
                let error = self.fatal_error("Error", "a preempted message has lost its receiver");
                return self.stop(error);
            };
            let arguments = arguments.to_vec();
            self.replace_operands(receiver, &arguments);
            match self.runtime.interned(is_unsent) {
                // A frame from an image names its message, which its new code may not send itself.
                Some(selector) => {
                    let message = Message { receiver, selector, arguments };
                    self.divert_send(Box::new(Diversion::Send(message)))
                }
                None if is_unsent == Value::TRUE => self.send_slowly(),
                None => self.answer_from_base(),
            }
        }
    }

    /// Lets the processes that are ready run until none is, as a program ends.
    pub fn finish_processes(&mut self) -> Result<(), Stop> {
        self.tell_scheduler("_finish")
    }

    pub(in crate::interpreter) fn tell_scheduler(&mut self, selector: &str) -> Result<(), Stop> {
        let Some(scheduler) = self.runtime.scheduler.object else { return Ok(()) };
        let message = self.runtime.message(scheduler, selector, &[]);
        self.send(message).map(drop)
    }
}
