//! When code is made, replaced and given up.
//!
//! ```text
//! first call -> baseline --hot--> fast --a guard fails--> twin, to finish that frame
//!                  ^                          |
//!                  +---- later calls ---------+
//! ```
//!
//! A hot loop in baseline or twin code does not wait for the next call: fast code is made that
//! starts at the loop's head, and the frame carries on there. Otherwise a program whose work is
//! one long loop would never run fast code.

#[cfg(feature = "count-instructions")]
mod counts;
mod dead_methods;
mod exits;
#[cfg(test)]
mod tests;

use super::assembly::empty_cache;
use super::code::{Code, GlobalCache, Routine, Unowned};
use super::machine::{Machine, Mode};
use crate::heap::OutOfMemory;
use crate::lower::{self, Blueprint, LoopEntry, Register, Root, Style};
use crate::runtime::FunctionId;
use crate::value::ClassId;

/// How many of the frames under hot code are optimised sooner for it.
const HURRIED_CALLERS: usize = 4;

impl Machine {
    fn first_style(&self) -> Style {
        match self.mode {
            Mode::Optimised { .. } => Style::Baseline,
            Mode::Plain => Style::Plain,
            Mode::Observed => Style::Observed,
        }
    }

    /// Gives a routine its first code, and moves the cursor there.
    ///
    /// # Safety
    /// The cursor is at the routine's stub.
    #[inline]
    pub(super) unsafe fn lower_on_first_call(&mut self) -> Result<(), OutOfMemory> {
        // SAFETY: that instruction's constant is its routine.
        let routine = unsafe { self.instruction().routine() };
        let mut blueprint = Blueprint::new(routine.root, self.first_style(), None);
        let general = lower::build(
            &mut self.runtime,
            &mut self.analyses,
            &mut self.feedback,
            &mut blueprint,
        )?;
        routine.baseline.set(Some(self.assemble(general.code, routine, None, false)));
        self.fall_back(&routine);
        self.cursor.ip = routine.entry.get();
        Ok(())
    }

    /// New frames start in the baseline code again.
    fn fall_back(&self, routine: &Routine) {
        routine.entry.set(routine.baseline.get().map_or(&routine.stub, |code| code.start()));
        routine.countdown.set(self.mode.hotness_threshold(routine));
    }

    /// Fast code for a whole routine, or from the head of a loop on. `None` if there can be none.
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
    /// with its blocks. It still waits 1/`share` of the usual time, to gather feedback.
    fn hurry_callers(&self, share: u32) {
        for caller in self.callers().take(HURRIED_CALLERS) {
            let code = self.codes.find(caller.ip).0;
            let Some(routine) = code.routine else { continue };
            let wait = self.mode.hotness_threshold(&routine).div_ceil(share);
            routine.countdown.update(|countdown| countdown.min(wait));
            for &counter in &code.loop_counters {
                code.instructions[counter as usize]
                    .constant
                    .update(|countdown| countdown.min(wait.into()));
            }
        }
    }

    /// # Safety
    /// The cursor is at a `CountCall`.
    #[inline(never)]
    pub(super) unsafe fn optimise_routine(&mut self) {
        // SAFETY: that instruction's constant is its routine.
        let routine = unsafe { self.instruction().routine() };
        match self.optimise(routine, None) {
            Some(code) => {
                routine.entry.set(code.start());
                self.cursor.ip = code.start();
            }
            None => self.cursor = self.cursor.advanced(),
        }
    }

    /// # Safety
    /// The cursor is at a `CountPass`.
    #[inline(never)]
    pub(super) unsafe fn optimise_loop(&mut self) {
        let (code, index) = self.codes.find(self.cursor.ip);
        let routine = code.routine.expect("the sentinel has no loop");
        let innermost = &code.activations[code.notes[index].activation as usize];
        let callers = std::iter::successors(Some(innermost), |inner| {
            Some(&code.activations[inner.caller?.0 as usize])
        });
        let mut path: Vec<_> = callers.cloned().collect();
        path.reverse();
        let (captured, are_homes): (Vec<Register>, Vec<bool>) =
            self.open_cells.in_frame(self.cursor).unzip();
        // A `^` to an inlined method would land in this code, with registers that fast code had
        // left.
        let has_inlined_home =
            captured.iter().zip(are_homes).any(|(&register, is_home)| is_home && register != 0);
        let fast = if has_inlined_home {
            None
        } else {
            self.optimise(routine, Some(LoopEntry { path, captured }))
        };

        self.instruction().constant.set(self.mode.loop_threshold(&routine));
        // The next call need not find out again that the routine is hot.
        routine.countdown.set(1);
        self.cursor.ip = fast.map_or(self.cursor.advanced().ip, |fast| fast.start());
    }

    /// Frees the code that no frame is in, and none can enter.
    /// A baseline that has given way to fast code is made again if it is needed.
    ///
    /// # Safety
    /// `is_in_use` is set in the code of every frame.
    pub(super) unsafe fn free_unused_code(&mut self) {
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
        for routine in self.codes.all().filter_map(|code| code.routine) {
            routine.baseline.update(|baseline| baseline.filter(|code| code.is_in_use.get()));
        }
        // SAFETY: what frames, routines and fast code still point at is in use.
        unsafe { self.codes.sweep() };
    }

    /// For when methods have changed, and so may anything that was inlined or cached. No frame of
    /// optimised code is running then: only the debugger loads code during a run.
    pub(super) fn forget_all_code(&mut self) {
        self.feedback = lower::FeedbackTable::default();
        for routine in self.codes.all().filter_map(|code| code.routine) {
            routine.baseline.set(None);
            routine.generation.set(0);
            self.fall_back(&routine);
        }
        // If it waited for a collection, each change would go through the code of all before it.
        self.running_code().for_each(|code| code.is_in_use.set(true));
        // SAFETY: that was the code of every frame.
        unsafe { self.free_unused_code() };
        self.global_cache = GlobalCache::new();
        for code in self.codes.all() {
            for (instruction, note) in code.instructions.iter().zip(&code.notes) {
                // SAFETY: the note is the instruction's own.
                note.send().inspect(|send| unsafe { empty_cache(instruction, send) });
            }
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
