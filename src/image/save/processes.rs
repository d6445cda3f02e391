//! Saves the scheduler, and the frames of each waiting process that the walk comes to.

use super::{Saver, key, reserve};
use crate::heap::OutOfMemory;
use crate::image::format::{Activation, Fiber, Processes, Slot};
use crate::interpreter::SavedActivation;
use crate::runtime::Diversion;
use crate::value::Value;

impl Saver<'_> {
    /// Its fibers are yet to be found.
    pub(super) fn processes(&mut self) -> Result<Option<Processes>, OutOfMemory> {
        let runtime = &self.machine.runtime;
        let clock = runtime.started.elapsed().as_micros() as u64;
        let Some((scheduler, main)) = runtime.scheduler.object.zip(self.machine.main_fiber())
        else {
            return Ok(None);
        };
        let (scheduler, main) = (self.slot(scheduler)?, self.slot(main)?);
        Ok(Some(Processes { scheduler, main, clock, fibers: Vec::new() }))
    }

    pub(super) fn home(&mut self, home: Value) -> u32 {
        let next = self.homes.len() as u32;
        *self.homes.entry(key(home)).or_insert(next)
    }

    /// Saves the frames that an object owns, if it has any.
    pub(super) fn fiber_of(&mut self, owner: Value) -> Result<(), Box<Diversion>> {
        let Some(saved) = self.machine.split_fiber(owner)? else { return Ok(()) };
        let mut fiber =
            Fiber { owner: self.slot(owner)?, activations: Vec::new(), marks: Vec::new() };
        reserve(&mut fiber.activations, saved.activations.len())?;
        for activation in saved.activations {
            fiber.activations.push(self.activation(activation)?);
        }
        for (value, is_cleanup, place) in saved.marks {
            fiber.marks.push((self.slot(value)?, is_cleanup, place as u32));
        }
        self.fibers.push(fiber);
        Ok(())
    }

    fn activation(&mut self, saved: SavedActivation) -> Result<Activation, OutOfMemory> {
        let (part, method) = self.code.method(&mut self.machine.runtime, saved.function.method);
        Ok(Activation {
            part,
            method,
            block: saved.function.block,
            offset: saved.offset,
            is_between_passes: saved.is_between_passes,
            subject: self.slot(saved.subject)?,
            home: saved.home.map(|home| self.home(home)),
            variables: self.slots_for(saved.variables)?,
            operands: self.slots_for(saved.operands)?,
            preempted: saved
                .preempted
                .map(|it| it.try_map(|value| self.slot(value)))
                .transpose()?,
        })
    }

    fn slots_for(&mut self, values: Vec<Value>) -> Result<Vec<Slot>, OutOfMemory> {
        values.into_iter().map(|value| self.slot(value)).collect()
    }
}
