//! The conversation at one stop: it carries out commands until one lets the program go on.

use super::Debugger;
use super::command::{self, Command, Motion};
use super::processes;
use super::scope::{Scope, summary, text_of};
use super::sources::describe;
use super::stepping::{Goal, Next};
use crate::cli::observing::drop_loader;
use crate::cli::prompt::{Activity, Vocabulary};
use crate::interpreter::{Event, Machine};
use crate::runtime::{Frame, Runtime, Stop};

pub const BACKTRACE_FRAMES: usize = 30;

pub struct Pause<'a> {
    debugger: &'a mut Debugger,
    machine: &'a mut Machine,
    /// Those that a backtrace shows, innermost first, each with its index among the contexts.
    frames: Vec<(usize, Frame)>,
    selected: usize,
    has_failed: bool,
}

/// What a command says: its result, or why it could not be carried out.
type Reply = Result<String, String>;

impl<'a> Pause<'a> {
    /// `None` if there is no frame to show: the loader itself has met an error.
    pub fn new(debugger: &'a mut Debugger, machine: &'a mut Machine, event: Event) -> Option<Self> {
        let runtime = &machine.runtime;
        let has_failed = event == Event::Uncaught;
        let is_step = event == Event::Instruction && !debugger.prompt.ctrl_c.was_pressed();
        let is_shown = |&(index, frame): &(usize, Frame)| {
            is_step && index == 0 || !(runtime.dialect.hides_frame)(runtime, frame.function)
        };
        let mut frames: Vec<_> = machine.walk_frames().enumerate().collect();
        drop_loader(runtime, &mut frames, |(_, frame)| frame.function);
        frames.retain(is_shown);
        // After an error or Ctrl-C, the user's own code is the place to look.
        let is_own = |(_, frame): &(usize, Frame)| debugger.steps_through(runtime, frame.function);
        let selected = if is_step { 0 } else { frames.iter().position(is_own).unwrap_or(0) };
        (!frames.is_empty()).then_some(Self { debugger, machine, frames, selected, has_failed })
    }

    pub fn converse(mut self, reason: &str) -> Result<Goal, Stop> {
        if !reason.is_empty() {
            self.say(Ok(reason.into()))?;
        }
        self.say(Ok(self.whereabouts("")))?;
        loop {
            let entry = self.read()?;
            self.debugger.prompt.ctrl_c.begin(Activity::Evaluating);
            let reply = match entry.as_deref().map_or(Command::Quit, Command::parse) {
                Command::Move(motion) => return Ok(self.goal(motion)),
                Command::Repeat => match self.debugger.last_motion {
                    Some(motion) => return Ok(self.goal(motion)),
                    None => continue,
                },
                Command::Quit => {
                    let has_failed = self.has_failed || self.machine.runtime.uncaught.is_some();
                    return Err(Stop::Exit(has_failed.into()));
                }
                Command::Break { place, condition } => self.add_breakpoint(place, condition),
                Command::ListBreakpoints => Ok(self.debugger.breakpoints.listing()),
                Command::Delete(number) => self.debugger.breakpoints.delete(number),
                Command::Backtrace(count) => Ok(self.backtrace(count.unwrap_or(BACKTRACE_FRAMES))),
                Command::Frame(number) => self.select(Some(number.unwrap_or(self.selected))),
                Command::Up(count) => self.select(self.selected.checked_add(count)),
                Command::Down(count) => self.select(self.selected.checked_sub(count)),
                Command::Processes => Ok(processes::listing(self.machine)),
                Command::Process(number) => processes::backtrace(self.machine, number),
                Command::Locals => Ok(self.locals()?),
                Command::Print(code) => Ok(self.print(code)?),
                Command::List(line) => {
                    self.debugger.sources.listing(&self.machine.runtime, self.frame(), line)
                }
                Command::Help => Ok(command::HELP.into()),
            };
            self.debugger.last_motion = None;
            self.say(reply)?;
        }
    }

    fn read(&mut self) -> Result<Option<String>, Stop> {
        let scope = self.debugger.prompt.is_on_terminal().then(|| self.scope());
        let Debugger { prompt, evaluator, .. } = &mut *self.debugger;
        let vocabulary = |runtime: &mut Runtime| {
            let in_frame = scope.map(|scope| scope.values(runtime)).unwrap_or_default();
            Vocabulary::new(
                runtime,
                evaluator.own_values().chain(in_frame).collect(),
                command::NAMES,
            )
        };
        let entry = prompt.read(&mut self.machine.runtime, vocabulary, command::code_in)?;
        Ok(entry.map(|entry| self.machine.runtime.dialect.imported(&entry).into_owned()))
    }

    fn say(&mut self, reply: Reply) -> Result<(), Stop> {
        let text = reply.unwrap_or_else(|fault| format!("error: {fault}"));
        let text = self.machine.runtime.dialect.exported(text);
        self.machine.runtime.console.write_line(&text)
    }

    fn frame(&self) -> Frame {
        self.frames[self.selected].1
    }

    fn scope(&mut self) -> Scope {
        let scope = Scope::of(self.machine, self.frames[self.selected].0);
        scope.expect("each frame of observed code is a context whose block has cells")
    }

    fn goal(&mut self, motion: Motion) -> Goal {
        let (context, frame) = self.frames[self.selected];
        let depth = self.machine.contexts().nth(context).map_or(0, |context| context.depth);
        self.debugger.fiber = self.machine.running_fiber();
        self.debugger.paused_in = Some(frame.function);
        self.debugger.last_motion = Some(motion).filter(|&motion| motion != Motion::Continue);
        match motion {
            Motion::Continue => Goal::Continue,
            Motion::Step => Goal::Step,
            Motion::Next => Goal::Next(Next::from(&self.machine.runtime, frame, depth)),
            Motion::Finish => Goal::Finish { depth, answer: None },
        }
    }

    fn whereabouts(&self, label: &str) -> String {
        let (runtime, frame) = (&self.machine.runtime, self.frame());
        let place = describe(runtime, frame.function, frame.offset);
        format!("{label}{place}\n{}", self.debugger.sources.current_line(runtime, frame))
    }

    fn add_breakpoint(&mut self, place: &str, condition: Option<&str>) -> Reply {
        let method = self.machine.runtime.method(self.frame().function.method);
        let file = method.module.code.file.clone();
        self.debugger.breakpoints.add(&mut self.machine.runtime, place, condition, &file)
    }

    fn backtrace(&self, count: usize) -> String {
        let line = |(number, &(_, frame)): (usize, &(usize, Frame))| {
            let marker = if number == self.selected { '>' } else { ' ' };
            let place = describe(&self.machine.runtime, frame.function, frame.offset);
            format!("{marker} #{number} {place}")
        };
        let mut lines: Vec<_> = self.frames.iter().enumerate().take(count).map(line).collect();
        if self.frames.len() > count {
            lines.push(format!("  ... {} more frames", self.frames.len() - count));
        }
        lines.join("\n")
    }

    fn select(&mut self, number: Option<usize>) -> Reply {
        let last = self.frames.len() - 1;
        let number = number.filter(|&number| number <= last);
        self.selected = number.ok_or(format!("the frames go from #0 to #{last}"))?;
        Ok(self.whereabouts(&format!("#{} ", self.selected)))
    }

    fn locals(&mut self) -> Result<String, Stop> {
        let values = self.scope().values(&self.machine.runtime);
        // Printing one runs code, which may drop another.
        let kept: Vec<_> =
            values.into_iter().map(|(name, value)| (name, self.machine.keep(value))).collect();
        let mut lines = Vec::new();
        for (name, value) in kept {
            lines.push(format!("{name} = {}", summary(self.machine, value.get())?));
        }
        Ok(lines.join("\n"))
    }

    fn print(&mut self, code: &str) -> Result<String, Stop> {
        let scope = self.scope();
        let known: Vec<String> = self.debugger.evaluator.own_values().map(|own| own.0).collect();
        let mut text = match self.debugger.evaluator.evaluate(self.machine, &scope, code)? {
            Ok(value) => text_of(self.machine, value)?,
            Err(fault) => fault,
        };
        // A mistyped assignment would otherwise seem to have worked.
        for (name, _) in self.debugger.evaluator.own_values().filter(|own| !known.contains(&own.0))
        {
            text +=
                &format!("\nnote: the frame has no {name}, so that is the debugger's own variable");
        }
        Ok(text)
    }
}
