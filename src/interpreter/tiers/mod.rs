//! When code is made, replaced and given up.
//!
//! ```text
//! first call -> baseline --hot--> fast --a guard fails--> twin, to finish that frame
//!                  ^                          |
//!                  +---- later calls ---------+
//! ```
//!
//! A hot loop in general code does not wait for the next call: fast code is made that starts at
//! the loop's head, and the frame carries on there.

#[cfg(feature = "count-instructions")]
mod counts;

use crate::heap::OutOfMemory;
use crate::interpreter::code::arena::Unowned;
use crate::interpreter::code::{Code, Fast, Handover, ThreadedInstruction};
use crate::interpreter::frames::stack::Cursor;
use crate::interpreter::frames::walk::registers_in_use;
use crate::interpreter::handlers::slow;
use crate::interpreter::{Machine, Mode};
use crate::lower::{self, Blueprint, Exit, Feedback, LoopEntry, Register, Root, Style};
use crate::runtime::FunctionId;
use crate::value::{ClassId, Value};
use std::cell::Cell;

const HURRIED_CALLERS: usize = 4;

/// A method or a block, for one class of `self`. Caches and blocks point here, so that its code can
/// change without their knowing.
#[repr(C)]
pub struct Routine {
    pub entry: Cell<*const ThreadedInstruction>,
    pub root: Root,
    pub constant_block: Cell<Value>,
    /// The entry until there is code.
    stub: ThreadedInstruction,
    baseline: Cell<Option<Unowned<Code>>>,
    /// Calls to go until it is optimised.
    countdown: Cell<u32>,
    /// How often it has been optimised.
    generation: Cell<u32>,
}

impl Routine {
    #[inline(always)]
    pub fn is_hot_after_call(&self) -> bool {
        self.countdown.set(self.countdown.get().wrapping_sub(1));
        self.countdown.get() == 0
    }
}

impl ThreadedInstruction {
    /// For the instructions whose constant is a routine.
    #[inline(always)]
    pub fn routine(&self) -> Unowned<Routine> {
        // SAFETY: only those instructions ask.
        unsafe { Unowned::from_bits(self.constant.get()) }
    }
}

impl Machine {
    pub(in crate::interpreter) fn routine(
        &mut self,
        function: FunctionId,
        self_class: ClassId,
    ) -> Unowned<Routine> {
        let is_specialised = matches!(self.mode, Mode::Optimised { .. });
        let root =
            Root { function, self_class: if is_specialised { self_class } else { ClassId::NONE } };
        *self.routines.entry(root).or_insert_with(|| {
            let routine = self.arena.keep(Routine {
                entry: Cell::new(std::ptr::null()),
                root,
                constant_block: Cell::new(Value::NIL),
                stub: ThreadedInstruction::new(slow::first_call),
                baseline: Cell::new(None),
                countdown: Cell::new(0),
                generation: Cell::new(0),
            });
            routine.stub.constant.set(routine.bits());
            routine.entry.set(&routine.stub);
            routine
        })
    }

    /// How many calls or passes to wait for. It grows, so that code which keeps changing its ways
    /// cannot spend its time in the optimiser.
    pub(in crate::interpreter) fn hotness_threshold(&self, routine: &Routine) -> u32 {
        let Mode::Optimised { threshold } = self.mode else { return 0 };
        threshold.max(1).saturating_mul(1 << (routine.generation.get() / 6).min(16))
    }

    fn first_style(&self) -> Style {
        match self.mode {
            Mode::Optimised { .. } => Style::Baseline,
            Mode::Plain => Style::Plain,
            Mode::Observed => Style::Observed,
        }
    }

    #[inline(never)]
    pub(in crate::interpreter) fn lower_on_first_call(&mut self) {
        let routine = self.cursor.instruction().routine();
        let mut blueprint = Blueprint::new(routine.root, self.first_style(), None);
        match lower::build(
            &mut self.runtime,
            &mut self.analyses,
            &mut self.feedback,
            &mut blueprint,
        ) {
            Ok(general) => {
                routine.baseline.set(Some(self.assemble(general.code, routine, None, false)));
                self.fall_back(&routine);
                self.cursor.ip = routine.entry.get();
            }
            Err(OutOfMemory) => {
                self.cursor = self.cursor.caller();
                self.finish_send(Err(OutOfMemory.into()), None);
            }
        }
    }

    /// New frames start in the baseline code again.
    fn fall_back(&self, routine: &Routine) {
        routine.entry.set(routine.baseline.get().map_or(&routine.stub, |code| code.start()));
        routine.countdown.set(self.hotness_threshold(routine));
    }

    fn optimise(
        &mut self,
        routine: Unowned<Routine>,
        entry: Option<LoopEntry>,
    ) -> Option<Unowned<Code>> {
        routine.generation.update(|generation| generation + 1);
        let mut blueprint = Blueprint::new(routine.root, Style::Speculative, entry);
        let general =
            lower::build(&mut self.runtime, &mut self.analyses, &mut self.feedback, &mut blueprint)
                .ok()?;
        if !general.can_be_optimised() || blueprint.entry.is_some() != general.entry_loop.is_some()
        {
            return None;
        }
        self.counters.optimisations += 1;
        self.hurry_callers(if blueprint.entry.is_some() { 256 } else { 16 });
        let fast = lower::optimise(&mut self.runtime, general);
        Some(self.assemble(fast, routine, Some(blueprint), false))
    }

    /// Code that runs seldom but makes other code hot is worth optimising too: it may inline that
    /// with its blocks. It waits a `share` of the usual time, to gather feedback.
    fn hurry_callers(&self, share: u32) {
        for caller in self.stack.suspended(self.cursor).take(HURRIED_CALLERS) {
            let code = self.codes.find(caller.ip).0;
            let Some(routine) = code.routine else { continue };
            let wait = self.hotness_threshold(&routine).div_ceil(share);
            routine.countdown.update(|countdown| countdown.min(wait));
            for &counter in &code.loop_counters {
                code.instructions[counter as usize]
                    .constant
                    .update(|countdown| countdown.min(wait.into()));
            }
        }
    }

    #[inline(never)]
    pub(in crate::interpreter) fn optimise_routine(&mut self) {
        let routine = self.cursor.instruction().routine();
        match self.optimise(routine, None) {
            Some(code) => {
                routine.entry.set(code.start());
                self.cursor.ip = code.start();
            }
            None => self.cursor = self.cursor.advanced(),
        }
    }

    #[inline(never)]
    pub(in crate::interpreter) fn optimise_loop(&mut self) {
        let (code, index) = self.codes.find(self.cursor.ip);
        let routine = code.routine.expect("the sentinel has no loop");
        let innermost = &code.activations[code.notes[index].activation as usize];
        let callers = std::iter::successors(Some(innermost), |inner| {
            Some(&code.activations[inner.caller?.0 as usize])
        });
        let mut path: Vec<_> = callers.cloned().collect();
        path.reverse();
        let (captured, are_homes): (Vec<Register>, Vec<bool>) = self.captured_registers().unzip();
        // A `^` to an inlined method would land in this code, with registers that fast code had left.
        let has_inlined_home =
            captured.iter().zip(are_homes).any(|(&register, is_home)| is_home && register != 0);
        let fast = if has_inlined_home {
            None
        } else {
            self.optimise(routine, Some(LoopEntry { path, captured }))
        };

        self.cursor.instruction().constant.set(u64::from(self.hotness_threshold(&routine)) * 2);
        routine.countdown.set(1);
        self.cursor.ip = fast.map_or(self.cursor.advanced().ip, |fast| fast.start());
    }

    /// The instruction at the cursor has failed.
    #[inline(never)]
    pub(in crate::interpreter) fn recover(&mut self) {
        let (code, index) = self.codes.find(self.cursor.ip);
        let note = &code.notes[index];
        let (Handover::Exit(exit) | Handover::Trap(exit)) = &note.handover else {
            let Handover::Fallback(fallback) = note.handover else {
                unreachable!("it cannot fail")
            };
            return self.cursor.ip = code.at(fallback);
        };
        if self.retire(&code) && matches!(note.handover, Handover::Exit(_)) {
            self.feedback.site(&code.activations, note.activation, note.offset).update(
                |mut feedback| {
                    feedback.failures = (feedback.failures + 1).min(Feedback::MAX_FAILURES);
                    feedback
                },
            );
        }
        self.cursor.ip = self.leave(self.cursor, &code, exit);
    }

    #[inline(never)]
    pub(in crate::interpreter) fn check_universal(&mut self) {
        let selector =
            crate::runtime::Symbol::from_index(self.cursor.instruction().constant.get() as usize);
        if self.runtime.is_overridden(selector) {
            self.recover()
        } else {
            self.cursor = self.cursor.advanced()
        }
    }

    /// Tells whether this is news.
    fn retire(&mut self, code: &Code) -> bool {
        let (Some(fast), Some(routine)) = (&code.fast, code.routine) else { return false };
        if routine.entry.get() == code.start() {
            self.fall_back(&routine);
        }
        let is_news = !fast.is_retired.replace(true);
        self.counters.deoptimisations += u64::from(is_news);
        is_news
    }

    /// Gives a frame of fast code the registers that its twin expects, and says where it goes on.
    fn leave(&mut self, frame: Cursor, code: &Code, exit: &Exit) -> *const ThreadedInstruction {
        let twin = self.twin(code);
        let index = twin.node_starts[exit.resume as usize];
        let in_use =
            registers_in_use(&twin.instructions[index as usize], &twin.notes[index as usize]);
        let restored: Vec<Value> =
            exit.restores.iter().map(|&(_, from)| frame.evaluate(from)).collect();
        (1..in_use)
            .filter(|&register| !exit.needed.contains(register))
            .for_each(|register| frame.set_register(register, Value::NIL));
        exit.restores
            .iter()
            .zip(restored)
            .for_each(|(&(register, _), value)| frame.set_register(register, value));
        twin.at(index)
    }

    fn twin(&mut self, code: &Code) -> Unowned<Code> {
        let (Some(Fast { blueprint, twin, .. }), Some(routine)) = (&code.fast, code.routine) else {
            unreachable!("only fast code has exits")
        };
        twin.get().unwrap_or_else(|| {
            let general = lower::build(
                &mut self.runtime,
                &mut self.analyses,
                &mut self.feedback,
                &mut blueprint.clone(),
            );
            let made = self.assemble(
                general.expect("its literals exist already").code,
                routine,
                None,
                true,
            );
            twin.set(Some(made));
            made
        })
    }

    /// Retires all fast code, and moves every frame that waits in a send of it to its twin.
    pub(in crate::interpreter) fn deoptimise_all(&mut self) {
        for code in self.codes.all().collect::<Vec<_>>() {
            self.retire(&code);
        }
        self.cursor.ip = self.leave_send(self.cursor);
        for frame in self.stack.suspended(self.cursor) {
            frame.redirect(self.leave_send(frame));
        }
    }

    fn leave_send(&mut self, frame: Cursor) -> *const ThreadedInstruction {
        let (code, index) = self.codes.find(frame.ip);
        let exit = code.notes[index].send().and_then(|send| send.exit.as_ref());
        exit.map_or(frame.ip, |exit| self.leave(frame, &code, exit))
    }

    /// Frees the code that no frame is in, as the collector has just marked, and none can enter.
    /// A baseline that has given way to fast code is made again if it is needed.
    pub(in crate::interpreter) fn free_unused_code(&mut self) {
        if !self.codes.has_grown || cfg!(feature = "count-instructions") {
            return;
        }
        for code in self.codes.all() {
            if code.routine.is_none_or(|routine| routine.entry.get() == code.start()) {
                code.is_in_use.set(true);
            }
            if let Some(twin) =
                code.fast.as_ref().and_then(|fast| fast.twin.get()).filter(|_| code.is_in_use.get())
            {
                twin.is_in_use.set(true);
            }
        }
        for routine in self.routines.values() {
            routine
                .baseline
                .set(routine.baseline.get().filter(|baseline| baseline.is_in_use.get()));
        }
        self.codes.sweep();
    }

    /// For when methods have changed, and so may anything that was inlined or cached. No frame of
    /// optimised code is running then: only the debugger loads code during a run.
    pub(in crate::interpreter) fn forget_all_code(&mut self) {
        self.empty_caches();
        self.feedback = lower::FeedbackTable::default();
        for routine in self.routines.values() {
            routine.baseline.set(None);
            routine.generation.set(0);
            self.fall_back(routine);
        }
    }

    /// The fast code that a function would get before it had run, or in plain mode its only code.
    pub fn listing(&mut self, function: FunctionId) -> Result<String, OutOfMemory> {
        let is_plain = self.first_style() != Style::Baseline;
        let holder = self.runtime.method(function.method).holder;
        let is_specialised = !is_plain && !self.runtime.inherits(holder, ClassId::BLOCK);
        let root =
            Root { function, self_class: if is_specialised { holder } else { ClassId::NONE } };
        let mut blueprint =
            Blueprint::new(root, if is_plain { Style::Plain } else { Style::Guessed }, None);
        let general = lower::build(
            &mut self.runtime,
            &mut self.analyses,
            &mut self.feedback,
            &mut blueprint,
        )?;
        let code = if is_plain || !general.can_be_optimised() {
            general.code
        } else {
            lower::optimise(&mut self.runtime, general)
        };
        Ok(lower::listing(&self.runtime, &code))
    }
}
