//! Brings back the scheduler and the waiting processes. The machine checks their frames.

use super::Restorer;
use crate::image::format::{Activation, Fiber, Processes};
use crate::image::refusal::{Refusal, entry, malformed};
use crate::interpreter::{SavedActivation, SavedFiber};
use crate::runtime::FunctionId;
use crate::value::Value;
use std::time::Duration;

/// The clock goes on from at most a year, so that its readings stay small integers.
const MAX_CLOCK: Duration = Duration::from_secs(365 * 24 * 60 * 60);

impl Restorer<'_> {
    /// The home that blocks and an activation know by a number. It stays dead if none has it.
    pub(super) fn home(&mut self, number: u32) -> Result<Value, Refusal> {
        if !self.homes.contains_key(&number) {
            self.charge(6)?;
            self.homes.insert(number, self.machine.new_home()?);
        }
        Ok(self.homes[&number])
    }

    pub(super) fn restore_processes(&mut self, saved: Processes) -> Result<(), Refusal> {
        let (scheduler, main) = (self.value(saved.scheduler)?, self.value(saved.main)?);
        let fibers = saved.fibers.into_iter().map(|fiber| self.fiber(fiber));
        let fibers = fibers.collect::<Result<_, _>>()?;
        self.machine.rebuild_fibers(main, fibers)?;
        let runtime = &mut self.machine.runtime;
        runtime.scheduler.object = Some(scheduler);
        let clock = Duration::from_micros(saved.clock).min(MAX_CLOCK);
        runtime.started = runtime.started.checked_sub(clock).unwrap_or(runtime.started);
        Ok(())
    }

    fn fiber(&mut self, saved: Fiber) -> Result<(Value, SavedFiber), Refusal> {
        let mut fiber = SavedFiber::default();
        for activation in saved.activations {
            fiber.activations.push(self.activation(activation)?);
        }
        for (slot, is_cleanup, place) in saved.marks {
            fiber.marks.push((self.value(slot)?, is_cleanup, place as usize));
        }
        Ok((self.value(saved.owner)?, fiber))
    }

    fn activation(&mut self, saved: Activation) -> Result<SavedActivation, Refusal> {
        let method = entry(self.parts, saved.part, "part")?.method(saved.method)?;
        let blocks = self.machine.runtime.method(method).code().blocks.len();
        if let Some(block) = saved.block.filter(|&block| usize::from(block) >= blocks) {
            return malformed(format!("there is no block {block}"));
        }
        self.charge(1 + saved.variables.len() + saved.operands.len())?;
        let variables = saved.variables.into_iter().map(|slot| self.value_or_variable(slot));
        let variables = variables.collect::<Result<_, _>>()?;
        Ok(SavedActivation {
            function: FunctionId { method, block: saved.block },
            offset: saved.offset,
            is_between_passes: saved.is_between_passes,
            subject: self.value(saved.subject)?,
            home: saved.home.map(|number| self.home(number)).transpose()?,
            variables,
            operands: saved
                .operands
                .into_iter()
                .map(|it| self.value(it))
                .collect::<Result<_, _>>()?,
            preempted: saved.preempted.map(|it| it.try_map(|slot| self.value(slot))).transpose()?,
        })
    }
}
