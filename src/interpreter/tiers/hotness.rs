//! Evidence of heat other than a routine's own calls, which shortens the wait for the optimiser.

use crate::interpreter::code::{Code, Routine};
use crate::interpreter::machine::Machine;

/// How many of the frames under hot code are optimised sooner for it.
const HURRIED_CALLERS: usize = 4;

impl Machine {
    /// After a hot loop, the next call need not find out again that the routine is hot. In a long
    /// function the loop has earned only one statement's share of optimising it all.
    pub(super) fn credit_hot_loop(&self, routine: &Routine) {
        let credit = match routine.history.statements.get() {
            0 => u32::MAX,
            statements => self.mode.hotness_threshold(routine).div_ceil(statements),
        };
        routine.countdown.update(|countdown| countdown.saturating_sub(credit).max(1));
    }

    /// Code that runs seldom but makes other code hot is worth optimising too: it may inline that
    /// with its blocks. It still waits 1/`share` of the usual time, to gather feedback. Of a long
    /// function, that goes only for the loops of the send that is under way.
    pub(super) fn hurry_callers(&self, share: u32) {
        for caller in self.callers().take(HURRIED_CALLERS) {
            let (code, index) = self.codes.find(caller.ip);
            let Some(routine) = code.routine else { continue };
            let wait = self.mode.hotness_threshold(&routine).div_ceil(share);
            let counters = if routine.history.is_long() {
                counters_in_same_send(&code, index)
            } else {
                routine.countdown.update(|countdown| countdown.min(wait));
                &code.loop_counters
            };
            for &counter in counters {
                let countdown = &code.instructions[counter as usize].constant;
                countdown.update(|countdown| countdown.min(wait.into()));
            }
        }
    }
}

/// The loop counters that were inlined for the same one of the frame's own sends as an instruction.
fn counters_in_same_send(code: &Code, instruction: usize) -> &[u32] {
    let send_of = |instruction: usize| {
        let note = &code.notes[instruction];
        let mut place = (note.activation, note.offset);
        while let Some(caller) = code.activations[place.0 as usize].caller {
            place = caller;
        }
        place.1
    };
    let (counters, send) = (&code.loop_counters, send_of(instruction));
    let start = counters.partition_point(|&counter| send_of(counter as usize) < send);
    let end = counters.partition_point(|&counter| send_of(counter as usize) <= send);
    &counters[start..end]
}
