//! `stvm trace`: each spec instruction, with the context stack after it.
//!
//! The VM reports an instruction before it runs, so its line is written at the next report. A send
//! into hidden code waits for the next visible instruction, which makes it look like a primitive.

use super::observing::{
    Subject, attach, drop_loader, glance, is_in_loader, is_library, one_line,
    without_optimiser_flags,
};
use super::session::{after_report, exit_status};
use crate::bytecode::{Instruction, instruction_text};
use crate::interpreter::{ContextView, Event, Machine, Observer};
use crate::runtime::{Frame, Stop};
use crate::value::Value;
use std::process::ExitCode;

/// More than the loader has under a statement.
const MAX_LOADER_FRAMES: usize = 32;

#[derive(clap::Args)]
#[command(
    mut_args(without_optimiser_flags),
    after_help = "Example:\n  stvm trace blocks.st

Each context is shown as Class>>selector[locals][operands], outermost first:
  0000:  push_int 99   MainClass>>main[][], T>>f[][], T>>f-block0[][99]"
)]
pub struct Trace {
    /// Show the library's instructions and contexts too
    #[arg(long)]
    library: bool,
    /// Show at most this many contexts on a line, the innermost ones
    #[arg(long, value_name = "COUNT", default_value_t = 100)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    depth: u32,
    #[command(flatten)]
    subject: Subject,
}

impl Trace {
    pub fn execute(self) -> ExitCode {
        let (vm, scripts) = match self.subject.open(true) {
            Ok(opened) => opened,
            Err(error) => return exit_status(Err(error)),
        };
        let tracer =
            Tracer { shows_library: self.library, depth: self.depth as usize, pending: None };
        self.subject.flags.supervise(vm, |vm| {
            let tracer = attach(&mut vm.machine, tracer);
            let result = vm.run(&scripts);
            let written = tracer.borrow_mut().write_pending(&mut vm.machine, false);
            after_report(result.map(drop), vm.finish(written.map(|()| Value::NIL)).map(drop))
        })
    }
}

struct Tracer {
    shows_library: bool,
    depth: usize,
    /// The instruction that is running.
    pending: Option<Line>,
}

struct Line {
    text: String,
    is_return: bool,
}

impl Observer for Tracer {
    fn notify(&mut self, machine: &mut Machine, event: Event) -> Result<(), Stop> {
        let innermost = machine.walk_frames().next();
        match (event, innermost) {
            (Event::Instruction, Some(frame))
                if self.shows(machine, frame) && !is_in_loader(machine) =>
            {
                // The main code of the next file is not what the last one's `return` left behind.
                let is_new_run = frame.offset == 0 && machine.walk_frames().nth(1).is_none();
                self.write_pending(machine, !is_new_run)?;
                self.pending = Line::at(machine, frame);
                Ok(())
            }
            (Event::Instruction, _) if self.pending.as_ref().is_some_and(|line| line.is_return) => {
                self.write_pending(machine, true)
            }
            (Event::Uncaught, _) => self.write_pending(machine, true),
            _ => Ok(()),
        }
    }
}

impl Tracer {
    fn shows(&self, machine: &Machine, frame: Frame) -> bool {
        self.shows_library || !is_library(&machine.runtime, frame.function)
    }

    fn write_pending(&mut self, machine: &mut Machine, with_stack: bool) -> Result<(), Stop> {
        let Some(Line { mut text, .. }) = self.pending.take() else { return Ok(()) };
        if with_stack {
            text = format!("{text}   {}", self.stack(machine));
        }
        machine.runtime.console.write_line(text.trim_end())
    }

    fn stack(&self, machine: &Machine) -> String {
        let contexts = machine.contexts().filter(|context| self.shows(machine, context.frame));
        let mut contexts = Vec::from_iter(contexts.take(self.depth + MAX_LOADER_FRAMES));
        drop_loader(&machine.runtime, &mut contexts, |context| context.frame.function);
        let shown = contexts.iter().take(self.depth);
        let mut texts: Vec<String> = shown.map(|context| notation(machine, context)).collect();
        texts.extend(contexts.get(self.depth).map(|_| "...".into()));
        texts.reverse();
        texts.join(", ")
    }
}

impl Line {
    fn at(machine: &Machine, frame: Frame) -> Option<Self> {
        let method = machine.runtime.method(frame.function.method);
        let code = &method.body(frame.function.block).code;
        let (instruction, _) = Instruction::decode(code, frame.offset as usize)?;
        let text = instruction_text(instruction, &method.module.code.literals);
        let text = one_line(&machine.runtime.dialect.exported(text));
        Some(Self {
            text: format!("{:04}:  {text}", frame.offset),
            is_return: matches!(instruction, Instruction::Return | Instruction::BlockReturn),
        })
    }
}

fn notation(machine: &Machine, context: &ContextView) -> String {
    let list = |values: &[Value]| {
        values.iter().map(|&value| glance(machine, value)).collect::<Vec<_>>().join(", ")
    };
    let name = machine.runtime.function_name(context.frame.function);
    format!("{name}[{}][{}]", list(&context.variables), list(&context.operands))
}
