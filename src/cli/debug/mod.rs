//! `stvm debug`. The VM reports every spec instruction; this file decides at which to stop, and
//! [`pause`] talks to the user there.

mod breakpoints;
mod command;
mod pause;
mod processes;
mod scope;
mod sources;
mod stepping;

use super::observing::{Subject, attach, is_in_loader, is_library, without_optimiser_flags};
use super::prompt::{Activity, Prompt};
use super::session::exit_status;
use crate::api::{Error, Script, Vm};
use crate::interpreter::{Event, Machine, Observer};
use crate::runtime::{Frame, FunctionId, Runtime, Stop};
use crate::value::Value;
use breakpoints::Breakpoints;
use pause::Pause;
use scope::{Evaluator, Scope};
use sources::Sources;
use std::process::ExitCode;
use stepping::Goal;

#[derive(clap::Args)]
#[command(
    mut_args(without_optimiser_flags),
    after_help = format!("Example:\n  stvm debug bank.st\n\n{}", command::HELP)
)]
pub struct Debug {
    /// Step into the library's methods too
    #[arg(long)]
    library: bool,
    #[command(flatten)]
    subject: Subject,
}

impl Debug {
    pub fn execute(self) -> ExitCode {
        let (vm, scripts) = match self.subject.open(true) {
            Ok(opened) => opened,
            Err(error) => return exit_status(Err(error)),
        };
        self.subject.flags.run_to_end(vm, |vm| self.debug(vm, &scripts))
    }

    fn debug(&self, vm: &mut Vm, scripts: &[Script]) -> Result<(), Error> {
        let entry_points = vm.prepare(scripts)?;
        let debugger = Debugger {
            prompt: Prompt::new(vm, "debug> ", None),
            sources: Sources::new(vm, scripts),
            breakpoints: Breakpoints::new(vm.dialect, scripts),
            evaluator: Evaluator::default(),
            goal: Goal::Step,
            enters_library: self.library,
            paused_in: None,
            fiber: 0,
            last_motion: None,
        };
        debugger.prompt.ctrl_c.begin(Activity::Observing);
        attach(&mut vm.machine, debugger);
        vm.run_prepared(scripts, &entry_points)?;
        let written = vm.machine.runtime.console.write_line("The program has finished.");
        vm.finish(written.map(|()| Value::NIL)).map(drop)
    }
}

struct Debugger {
    prompt: Prompt,
    sources: Sources,
    breakpoints: Breakpoints,
    evaluator: Evaluator,
    goal: Goal,
    enters_library: bool,
    /// Steps may stay in a library method that a breakpoint has stopped in.
    paused_in: Option<FunctionId>,
    /// The process or generator that `next` and `finish` stay in.
    fiber: usize,
    /// What an empty line repeats.
    last_motion: Option<command::Motion>,
}

impl Observer for Debugger {
    fn notify(&mut self, machine: &mut Machine, event: Event) -> Result<(), Stop> {
        let Some(frame) = machine.walk_frames().next() else { return Ok(()) };
        let reason = match (event, &machine.runtime.uncaught) {
            (Event::Instruction, _) => self.reason_to_stop(machine, frame)?,
            (Event::Halt, _) => Some("Halt".into()),
            (Event::Uncaught, Some(error)) => {
                Some(format!("Uncaught {}: {}", error.kind(), error.message()))
            }
            _ => None,
        };
        let Some(reason) = reason else { return Ok(()) };
        let Some(pause) = Pause::new(self, machine, event) else { return Ok(()) };
        self.goal = pause.converse(&reason)?;
        self.prompt.ctrl_c.begin(Activity::Observing);
        Ok(())
    }
}

impl Debugger {
    fn steps_through(&self, runtime: &Runtime, function: FunctionId) -> bool {
        self.enters_library
            || !is_library(runtime, function)
            || self.paused_in.is_some_and(|paused_in| paused_in.method == function.method)
    }

    /// The line that announces a stop, which is empty at the end of a step.
    fn reason_to_stop(
        &mut self,
        machine: &mut Machine,
        frame: Frame,
    ) -> Result<Option<String>, Stop> {
        for (number, condition) in self.breakpoints.at(&machine.runtime, frame) {
            if let Some(remark) = self.test(machine, condition)? {
                return Ok(Some(format!("Breakpoint {number}{remark}")));
            }
        }
        let is_elsewhere = self.goal.is_in_other_fiber(machine, self.fiber);
        if is_in_loader(machine) {
            if !is_elsewhere {
                self.goal.note_loader(machine.depth());
            }
            return Ok(None);
        }
        if self.prompt.ctrl_c.was_pressed() {
            return Ok(Some("Interrupted".into()));
        }
        let may_stop = self.steps_through(&machine.runtime, frame.function);
        if is_elsewhere || !self.goal.is_reached(machine, frame, may_stop) {
            return Ok(None);
        }
        let Goal::Finish { answer: Some((function, value)), .. } = &self.goal else {
            return Ok(Some(String::new()));
        };
        self.prompt.ctrl_c.begin(Activity::Evaluating);
        let name = machine.runtime.function_name(*function);
        Ok(Some(format!("{name} returned {}", scope::summary(machine, value.get())?)))
    }

    /// `None` if a breakpoint's condition is false. Any other outcome but true comes with a remark.
    fn test(
        &mut self,
        machine: &mut Machine,
        condition: Option<String>,
    ) -> Result<Option<String>, Stop> {
        let (Some(condition), Some(scope)) =
            (&condition, condition.as_ref().and_then(|_| Scope::of(machine, 0)))
        else {
            return Ok(Some(String::new()));
        };
        // A press of Ctrl-C that came just before must still stop the program.
        let was_pressed = self.prompt.ctrl_c.was_pressed();
        self.prompt.ctrl_c.begin(Activity::Evaluating);
        let outcome = self.evaluator.evaluate(machine, &scope, condition)?;
        let is_interrupted = was_pressed || self.prompt.ctrl_c.was_pressed();
        self.prompt.ctrl_c.begin(Activity::Observing);
        Ok(match outcome {
            _ if is_interrupted => Some(", interrupted at its condition".into()),
            Ok(Value::FALSE) => None,
            Ok(Value::TRUE) => Some(String::new()),
            Ok(_) => Some(", whose condition is not a Boolean".into()),
            Err(fault) => Some(format!(", whose condition failed: {fault}")),
        })
    }
}
