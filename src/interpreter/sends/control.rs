//! The primitives that work on frames and blocks.

use super::Progress;
use crate::heap::Request;
use crate::interpreter::code::Target;
use crate::interpreter::machine::{Event, Machine};
use crate::runtime::{Action, Control, Diversion, ErrorKind, MethodId, Outcome, fail};
use crate::value::Value;

type Attempt = Result<Progress, Box<Diversion>>;

impl Machine {
    pub(super) fn control(&mut self, method: MethodId, count: usize) -> Progress {
        let attempt = match self.runtime.method(method).primitive.map(|primitive| primitive.action)
        {
            Some(Action::Control(Control::CallHost)) => self.call_host(method, count).map(answer),
            Some(Action::Control(control)) => self.attempt(control, count),
            Some(Action::Inspect(inspect)) => {
                let (frames, had_error) = (self.frames(), self.runtime.uncaught.is_some());
                let (runtime, operands) = self.runtime_and_operands(count);
                let outcome = inspect(runtime, operands, &frames);
                outcome
                    .and_then(
                        |result| if had_error { Ok(result) } else { self.report_uncaught(result) },
                    )
                    .map(answer)
            }
            Some(Action::Survey(survey)) => {
                let operands = self.operands(count).to_vec();
                survey(&mut super::world::Paused { machine: self, count }, &operands).map(answer)
            }
            _ => unreachable!("only such methods have this target"),
        };
        attempt.unwrap_or_else(|diversion| Progress::Ended(Err(diversion), Some(method)))
    }

    fn call_host(&mut self, id: MethodId, count: usize) -> Outcome {
        let method = self.runtime.method(id);
        let key = (method.holder, method.selector);
        let Some(mut body) = self.host_methods.remove(&key) else {
            let name = self.runtime.function_name(id.into());
            return fail(ErrorKind::Error, format!("the host program has not defined {name}"));
        };
        let operands = self.operands(count).to_vec();
        let outcome = body(self, &operands);
        self.host_methods.insert(key, body);
        outcome
    }

    /// Tells the observer, if the primitive has just recorded an error that nothing handles.
    fn report_uncaught(&mut self, result: Value) -> Outcome {
        if self.runtime.uncaught.is_some() {
            self.notify_holding(Event::Uncaught, result)
        } else {
            Ok(result)
        }
    }

    /// The observer may run code, and so collect garbage, before `result` has a register.
    fn notify_holding(&mut self, event: Event, result: Value) -> Outcome {
        self.held.push(result);
        let notified = self.notify(event);
        let result = self.held.pop().unwrap_or(result);
        Ok(notified.map(|()| result)?)
    }

    fn attempt(&mut self, control: Control, count: usize) -> Attempt {
        let operands = self.operands(count);
        let receiver = operands[0];
        let argument = operands.get(1).copied().unwrap_or(Value::NIL);
        match control {
            Control::Evaluate => self
                .check_arity(receiver, count - 1)
                .map(|()| Progress::Perform(Target::Block, count)),
            Control::EvaluateWithArguments => {
                let Some(arguments) = self.runtime.heap.elements::<Value>(argument) else {
                    return fail(ErrorKind::TypeError, "the arguments must be in an Array");
                };
                self.check_arity(receiver, arguments.len())?;
                let arguments = arguments.to_vec();
                Ok(Progress::Perform(Target::Block, self.replace_operands(receiver, &arguments)))
            }
            Control::ArgumentCount => Ok(answer(Value::count(self.arity(receiver)?))),
            Control::Choose { if_true, if_false } => {
                let Some(truth) = receiver.as_boolean() else {
                    return fail(ErrorKind::TypeError, "the receiver is not a Boolean");
                };
                let chosen = if truth { if_true } else { if_false };
                let Some(&arm) = chosen.and_then(|chosen| operands.get(usize::from(chosen))) else {
                    return Ok(answer(Value::NIL));
                };
                let target = self.look_up(arm.class(), self.value_selector);
                Ok(Progress::Perform(target, self.replace_operands(arm, &[])))
            }
            Control::Restart => {
                fail(ErrorKind::Error, "restart is only for `self restart` in a block's own method")
            }
            Control::PushMark { is_cleanup } => {
                self.push_mark(self.cursor, argument, is_cleanup);
                Ok(answer(receiver))
            }
            Control::NextCleanup => {
                let home = self.live_home(receiver)?;
                let cleanup =
                    self.drop_marks_to_cleanup(home).then(|| self.runtime.marks.pop()).flatten();
                Ok(answer(cleanup.map_or(Value::NIL, |mark| mark.value)))
            }
            Control::ReturnFromHome => {
                let home = self.live_home(receiver)?;
                while self.drop_marks_to_cleanup(home) {
                    self.runtime.marks.pop();
                }
                // SAFETY: the home has just been found.
                unsafe { self.return_from(home, argument) };
                Ok(Progress::Done)
            }
            Control::Collect => {
                self.runtime.heap.signals.request(Request::Collect);
                Ok(answer(Value::TRUE))
            }
            Control::Fiber(control) => self.control_fiber(control, receiver),
            Control::Halt => self.notify_holding(Event::Halt, receiver).map(answer),
            Control::CallHost => unreachable!("it needs its method, so `control` does it"),
            Control::Snapshot => match self.snapshot {
                Some(snapshot) => snapshot(self, argument).map(|_| answer(receiver)),
                None => fail(ErrorKind::Error, "this VM cannot write images"),
            },
        }
    }

    fn arity(&self, block: Value) -> Result<usize, Box<Diversion>> {
        match self.block_function(block) {
            Some(function) => Ok(self.runtime.body(function).nargs.into()),
            None => fail(ErrorKind::TypeError, "the receiver is not a block"),
        }
    }

    fn check_arity(&self, block: Value, given: usize) -> Result<(), Box<Diversion>> {
        match self.arity(block)? {
            wanted if wanted == given => Ok(()),
            wanted => {
                let name =
                    self.block_function(block).map(|function| self.runtime.function_name(function));
                let plural = if wanted == 1 { "" } else { "s" };
                fail(
                    ErrorKind::MismatchedBlockArg,
                    format!(
                        "{} takes {wanted} argument{plural}, but was given {given}",
                        name.unwrap_or_default()
                    ),
                )
            }
        }
    }
}

fn answer(value: Value) -> Progress {
    Ok(value).into()
}
