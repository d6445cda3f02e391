//! How far the program runs after each command.

use crate::bytecode::{Body, Instruction, Position};
use crate::interpreter::Machine;
use crate::runtime::{Frame, FunctionId, Runtime};
use crate::value::Value;
use std::cell::Cell;
use std::rc::Rc;

pub enum Goal {
    Continue,
    Step,
    Next(Next),
    Finish {
        depth: usize,
        /// What the frame has returned, unless an exception or another's `^` ended it.
        answer: Option<(FunctionId, Rc<Cell<Value>>)>,
    },
}

/// Conditionals and loops are blocks, so `next` enters the blocks that are written in its method.
/// It passes over those on the line that it starts from, and over recursive calls.
pub struct Next {
    function: FunctionId,
    line: Option<u32>,
    /// Of the frame that it started in, or of the caller that the program has since returned to.
    depth: usize,
    /// The depth of a recursive call that is under way.
    recursion: Option<usize>,
}

impl Goal {
    /// Once one of a file's statements has ended, what follows it is the file's next.
    pub fn note_loader(&mut self, loader_depth: usize) {
        if let Self::Next(Next { depth, .. }) | Self::Finish { depth, .. } = self
            && loader_depth < *depth
        {
            *self = Self::Step;
        }
    }

    /// Whether the goal is in a fiber other than the running one. Once that fiber has ended, what
    /// follows is any statement.
    pub fn is_in_other_fiber(&mut self, machine: &Machine, fiber: usize) -> bool {
        if matches!(self, Self::Continue | Self::Step) || machine.running_fiber() == fiber {
            return false;
        }
        if !machine.has_fiber(fiber) {
            *self = Self::Step;
        }
        machine.has_fiber(fiber)
    }

    /// Must be asked before every instruction, also where the user does not want to stop.
    pub fn is_reached(&mut self, machine: &mut Machine, frame: Frame, may_stop: bool) -> bool {
        let body = machine.runtime.body(frame.function);
        match self {
            Self::Continue => false,
            Self::Step => may_stop && starts_statement(body, frame.offset),
            Self::Next(next) => {
                next.follow(&machine.runtime, frame, machine.depth(), may_stop)
                    && starts_statement(body, frame.offset)
            }
            Self::Finish { depth, answer } => {
                if machine.depth() == *depth && answer.is_none() && is_return(body, frame.offset) {
                    let top = machine.contexts().next().and_then(|mut own| own.operands.pop());
                    *answer = top.map(|value| (frame.function, machine.keep(value)));
                }
                may_stop && machine.depth() < *depth
            }
        }
    }
}

impl Next {
    pub fn from(runtime: &Runtime, frame: Frame, depth: usize) -> Self {
        let line = Some(position(runtime.body(frame.function), frame.offset).line);
        Self { function: frame.function, line, depth, recursion: None }
    }

    /// Whether a statement that starts here would be the next one.
    fn follow(&mut self, runtime: &Runtime, frame: Frame, depth: usize, may_stop: bool) -> bool {
        let home = FunctionId::from(self.function.method);
        if depth < self.depth {
            // The library's loop may run the block again, and that is not recursion.
            let in_library = Self { function: home, line: None, depth, recursion: None };
            *self = if may_stop { Self::from(runtime, frame, depth) } else { in_library };
        }
        self.recursion = self.recursion.filter(|&recursion| recursion <= depth);
        if depth > self.depth && [home, self.function].contains(&frame.function) {
            self.recursion.get_or_insert(depth);
        }
        let is_own_block = || {
            frame.function.method == home.method
                && self.recursion.is_none()
                && self.line != Some(position(runtime.body(frame.function), frame.offset).line)
        };
        may_stop && (depth == self.depth || is_own_block())
    }
}

fn is_return(body: &Body, offset: u32) -> bool {
    let decoded = Instruction::decode(&body.code, offset as usize);
    matches!(decoded, Some((Instruction::Return | Instruction::BlockReturn, _)))
}

fn statement_at(body: &Body, offset: u32) -> Option<Position> {
    let index = body.sites.binary_search_by_key(&offset, |site| site.offset).ok()?;
    body.sites[index].statement
}

/// An object file does not mark its statements, but a `pop` ends each.
fn starts_statement(body: &Body, offset: u32) -> bool {
    let is_marked = body.sites.first().is_some_and(|site| site.statement.is_some());
    let follows_pop =
        || Instruction::all(&body.code).any(|at| at == (offset - 1, Instruction::Pop));
    offset == 0 || if is_marked { statement_at(body, offset).is_some() } else { follows_pop() }
}

/// Where a statement starts, if the instruction is its first; otherwise as in a backtrace.
pub fn position(body: &Body, offset: u32) -> Position {
    statement_at(body, offset).unwrap_or_else(|| body.position_at(offset))
}
