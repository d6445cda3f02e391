//! Sends that no handler finishes: cache misses, failed primitives, and the messages that
//! primitives and errors send in a send's place.
//!
//! Throughout, the cursor stays at the send, whose operands are replaced from its base up. So
//! whatever finally runs returns straight to the sender, and nothing recurses on the native stack.

pub mod cache;
mod control;
mod safe_points;

use crate::bytecode::limits::MAX_ARGUMENTS;
use crate::interpreter::frames::blocks;
use crate::interpreter::sends::cache::Target;
use crate::interpreter::{Event, Machine};
use crate::lower::Dispatch;
use crate::runtime::{BindingId, Diversion, ErrorKind, Message, MethodId, Outcome, Stop, fail};
use crate::value::Value;

/// What to do next about a send.
pub(super) enum Progress {
    /// Run the target on this many operands, the receiver included.
    Perform(Target, usize),
    /// It has ended thus; if that is a primitive's failure, this is its method.
    Ended(Outcome, Option<MethodId>),
    /// The cursor has left it.
    Done,
}

impl From<Outcome> for Progress {
    fn from(outcome: Outcome) -> Self {
        Self::Ended(outcome, None)
    }
}

impl Machine {
    pub(in crate::interpreter) fn operands<'a>(&self, count: usize) -> &'a [Value] {
        self.cursor.registers(self.cursor.instruction().base(), count)
    }

    /// Answers how many operands there now are.
    pub(in crate::interpreter) fn replace_operands(
        &mut self,
        receiver: Value,
        arguments: &[Value],
    ) -> usize {
        let base = self.cursor.instruction().base();
        for (register, &value) in (base..).zip([receiver].iter().chain(arguments)) {
            self.cursor.set_register(register, value);
        }
        1 + arguments.len()
    }

    #[inline(never)]
    pub(in crate::interpreter) fn send_slowly(&mut self) {
        let (code, index) = self.codes.find(self.cursor.ip);
        let send = code.notes[index].send().expect("only sends come here");
        let progress = match send.dispatch {
            Dispatch::Global(binding) => self.find_global(binding).into(),
            Dispatch::Escape => self.escape(),
            _ => Progress::Perform(
                self.fill_cache(&code, index, send),
                self.cursor.instruction().operand_count(),
            ),
        };
        self.complete(progress);
    }

    #[inline(never)]
    pub(in crate::interpreter) fn perform_pending(&mut self) {
        self.complete(Progress::Perform(
            self.pending_target,
            self.cursor.instruction().operand_count(),
        ));
    }

    #[inline(never)]
    pub(in crate::interpreter) fn follow_pending_diversion(&mut self) {
        let diversion = self.pending_diversion.take().expect("the handler left it there");
        let mut method = None;
        if matches!(*diversion, Diversion::Failed(..)) {
            let (code, index) = self.codes.find(self.cursor.ip);
            let target = code.notes[index].send().map(|send| self.fill_cache(&code, index, send));
            if let Some(Target::Native(_, failed)) = target {
                method = Some(failed);
            }
        }
        self.finish_send(Err(diversion), method);
    }

    #[inline(never)]
    pub(in crate::interpreter) fn answer_from_base(&mut self) {
        self.finish_send(Ok(self.operands(1)[0]), None);
    }

    pub(in crate::interpreter) fn finish_send(
        &mut self,
        outcome: Outcome,
        failed: Option<MethodId>,
    ) {
        self.complete(Progress::Ended(outcome, failed));
    }

    fn complete(&mut self, mut progress: Progress) {
        // Signalling an error must not itself need an error signalled, over and over.
        let mut errors = 0;
        loop {
            progress = match progress {
                Progress::Done => return,
                Progress::Perform(target, count) => match self.poll_before_send(count) {
                    Ok(()) => self.perform(target, count),
                    Err(diversion) => Err(diversion).into(),
                },
                Progress::Ended(Ok(result), _) => {
                    self.replace_operands(result, &[]);
                    match self.poll_after_send() {
                        Ok(()) => return self.cursor = self.cursor.answered(result),
                        Err(diversion) => Err(diversion).into(),
                    }
                }
                Progress::Ended(Err(diversion), failed) => {
                    self.follow(*diversion, failed, &mut errors)
                }
            };
        }
    }

    fn perform(&mut self, target: Target, count: usize) -> Progress {
        let operands = self.operands(count);
        let receiver = operands[0];
        match target {
            Target::Call(routine) => self.enter(routine.entry.get()),
            // SAFETY: this target is only for the classes of blocks.
            Target::Block => self.enter(unsafe { blocks::routine_of(receiver) }.entry.get()),
            Target::Read(index) => {
                Ok(self.runtime.heap.fields(receiver)[usize::from(index)]).into()
            }
            Target::Write(index) => {
                self.runtime.heap.fields_mut(receiver)[usize::from(index)] = operands[1];
                Ok(receiver).into()
            }
            Target::Constant(value) => Ok(value).into(),
            Target::Receiver => Ok(receiver).into(),
            Target::Native(native, method) | Target::Perform(native, method) => {
                Progress::Ended(native(&mut self.runtime, operands), Some(method))
            }
            Target::Control(method) => self.control(method, operands),
            Target::NotUnderstood(selector) => {
                let message = Message { receiver, selector, arguments: operands[1..].to_vec() };
                (self.runtime.dialect.not_understood)(&mut self.runtime, message).into()
            }
        }
    }

    fn enter(&mut self, entry: *const crate::interpreter::code::ThreadedInstruction) -> Progress {
        self.cursor = self.cursor.call(self.cursor.slot(self.cursor.instruction().base()), entry);
        Progress::Done
    }

    fn follow(
        &mut self,
        diversion: Diversion,
        failed: Option<MethodId>,
        errors: &mut u32,
    ) -> Progress {
        match diversion {
            Diversion::Failed(kind, text) => {
                match failed.filter(|&method| self.runtime.method(method).has_body()) {
                    Some(method) => {
                        let count = 1 + usize::from(self.runtime.method(method).code().body.nargs);
                        Progress::Perform(
                            Target::Call(self.routine(method.into(), self.operands(1)[0].class())),
                            count,
                        )
                    }
                    None => self.signal(
                        kind,
                        &text,
                        failed.map_or(Value::NIL, |_| self.operands(1)[0]),
                        errors,
                    ),
                }
            }
            Diversion::Send(message) => {
                let target = self.look_up(message.receiver.class(), message.selector);
                self.redirect(target, &message)
            }
            Diversion::SendFrom(start, message)
                if self.runtime.is_kind_of(message.receiver, start) =>
            {
                let target =
                    self.look_up_from(Some(start), message.receiver.class(), message.selector);
                self.redirect(target, &message)
            }
            Diversion::Invoke(method, message) if self.can_run(method, message.receiver) => {
                let target = self.target_of(method, message.receiver.class());
                self.redirect(
                    target,
                    &Message { selector: self.runtime.method(method).selector, ..message },
                )
            }
            Diversion::SendFrom(..) | Diversion::Invoke(..) => {
                fail(ErrorKind::TypeError, "the receiver is not of that class").into()
            }
            Diversion::Stop(stop) => {
                self.stop(stop);
                Progress::Done
            }
        }
    }

    /// `Object` has no fields, so its methods are safe on any receiver, class objects included.
    pub(in crate::interpreter) fn can_run(&mut self, method: MethodId, receiver: Value) -> bool {
        let holder = self.runtime.method(method).holder;
        holder == crate::value::ClassId::OBJECT || self.runtime.is_kind_of(receiver, holder)
    }

    fn redirect(&mut self, target: Target, message: &Message) -> Progress {
        let (wanted, given) = (self.runtime.arity(message.selector), message.arguments.len());
        if wanted != given {
            let name = self.runtime.name(message.selector);
            return fail(
                ErrorKind::Error,
                format!("#{name} takes {wanted} arguments, not {given}"),
            )
            .into();
        }
        if given > MAX_ARGUMENTS {
            return fail(
                ErrorKind::Error,
                format!("a message has at most {MAX_ARGUMENTS} arguments"),
            )
            .into();
        }
        Progress::Perform(target, self.replace_operands(message.receiver, &message.arguments))
    }

    fn signal(
        &mut self,
        kind: ErrorKind,
        text: &str,
        receiver: Value,
        errors: &mut u32,
    ) -> Progress {
        *errors += 1;
        match (self.runtime.dialect.signal)(&mut self.runtime, receiver, kind, text)
            .map_err(|diversion| *diversion)
        {
            Err(Diversion::Failed(kind, text)) => self.give_up(kind, &text),
            _ if *errors > 8 => self.give_up(kind, text),
            outcome => outcome.map_err(Box::new).into(),
        }
    }

    fn give_up(&mut self, kind: ErrorKind, text: &str) -> Progress {
        let stop = self.fatal_error(&kind.to_string(), text);
        if let Stop::Error(error) = &stop {
            self.runtime.uncaught = Some(error.clone());
        }
        let stop = self.notify(Event::Uncaught).err().unwrap_or(stop);
        self.stop(stop);
        Progress::Done
    }

    fn find_global(&mut self, binding: BindingId) -> Outcome {
        self.runtime.resolve(binding).map(Ok).unwrap_or_else(|| {
            let (receiver, name) = (self.operands(1)[0], self.runtime.binding_name(binding));
            (self.runtime.dialect.unknown_global)(&mut self.runtime, receiver, name)
        })
    }
}
