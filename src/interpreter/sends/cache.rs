//! Inline caches: monomorphic in the instruction, polymorphic in its site, and a global one behind.

use crate::bytecode::Instruction as Spec;
use crate::interpreter::Machine;
use crate::interpreter::Mode;
use crate::interpreter::assembly::select;
use crate::interpreter::code::arena::Unowned;
use crate::interpreter::code::{Code, SendNote, ThreadedInstruction};
use crate::interpreter::tiers::Routine;
use crate::lower::{Dispatch, Feedback};
use crate::runtime::{Action, Control, Intrinsic, MethodId, NativeFn, Symbol};
use crate::value::{ClassId, Value};
use std::cell::Cell;
use std::rc::Rc;

const SITE_ENTRIES: usize = 4;
const GLOBAL_ENTRIES: usize = 1024;

/// What a send does for one class of receiver. Only the first two take a frame.
#[derive(Clone, Copy)]
pub enum Target {
    Call(Unowned<Routine>),
    /// Runs the receiver, a block that takes the send's arguments.
    Block,
    Read(u16),
    Write(u16),
    Constant(Value),
    Receiver,
    Native(NativeFn, MethodId),
    /// `perform:`, which is a native that need not run if its message is in the global cache.
    Perform(NativeFn, MethodId),
    /// A primitive that needs the machine.
    Control(MethodId),
    NotUnderstood(Symbol),
}

/// Reads a cache entry in place: a copy would be of its largest variant, on every send.
#[inline(always)]
fn peek(target: &Cell<Target>) -> &Target {
    // SAFETY: handlers are done with the reference before they defer to anything that fills caches.
    unsafe { &*target.as_ptr() }
}

pub struct Site {
    classes: [Cell<ClassId>; SITE_ENTRIES],
    targets: [Cell<Target>; SITE_ENTRIES],
    pub selector: Symbol,
    feedback: Rc<Cell<Feedback>>,
}

impl Site {
    #[inline(always)]
    pub fn find(&self, class: ClassId) -> Option<&Target> {
        self.classes
            .iter()
            .zip(&self.targets)
            .find(|entry| entry.0.get() == class)
            .map(|entry| peek(entry.1))
    }

    #[inline(always)]
    pub fn record_argument(&self, argument: Value) {
        // SAFETY: no other reference to the feedback exists during this call.
        unsafe { &mut *self.feedback.as_ptr() }.add_argument(argument);
    }

    /// Answers how many classes the site has now seen; one more than fit, if it is full.
    fn add(&self, class: ClassId, target: Target) -> usize {
        let place =
            self.classes.iter().position(|entry| [class, ClassId::NONE].contains(&entry.get()));
        let index = place.unwrap_or(SITE_ENTRIES - 1);
        self.classes[index].set(class);
        self.targets[index].set(target);
        self.classes.iter().filter(|entry| entry.get() != ClassId::NONE).count()
            + usize::from(place.is_none())
    }
}

struct GlobalEntry {
    key: u64,
    target: Target,
}

pub struct GlobalCache(Box<[GlobalEntry; GLOBAL_ENTRIES]>);

impl GlobalCache {
    pub fn new() -> Self {
        let entries: Box<[GlobalEntry]> = (0..GLOBAL_ENTRIES)
            .map(|_| GlobalEntry { key: u64::MAX, target: Target::Receiver })
            .collect();
        Self(entries.try_into().unwrap_or_else(|_| unreachable!("collected with that length")))
    }

    #[inline(always)]
    fn place(class: ClassId, selector: Symbol) -> (usize, u64) {
        let index = (selector.index() * 37 + usize::from(class.0)) % GLOBAL_ENTRIES;
        (index, (selector.index() as u64) << 16 | u64::from(class.0))
    }

    #[inline(always)]
    pub fn find(&self, class: ClassId, selector: Symbol) -> Option<&Target> {
        let (index, key) = Self::place(class, selector);
        (self.0[index].key == key).then_some(&self.0[index].target)
    }
}

impl Machine {
    /// What a message does for an instance of `class`.
    pub(in crate::interpreter) fn look_up(&mut self, class: ClassId, selector: Symbol) -> Target {
        self.global_cache.find(class, selector).copied().unwrap_or_else(|| {
            let target = self.look_up_from(Some(class), class, selector);
            let (index, key) = GlobalCache::place(class, selector);
            self.global_cache.0[index] = GlobalEntry { key, target };
            target
        })
    }

    pub(in crate::interpreter) fn look_up_from(
        &mut self,
        start: Option<ClassId>,
        class: ClassId,
        selector: Symbol,
    ) -> Target {
        let method = start.and_then(|start| self.runtime.lookup(start, selector));
        method.map_or(Target::NotUnderstood(selector), |method| self.target_of(method, class))
    }

    pub(in crate::interpreter) fn target_of(&mut self, id: MethodId, class: ClassId) -> Target {
        let method = self.runtime.method(id);
        let takes_arguments = class == ClassId::block(method.code().body.nargs.into())
            && class != ClassId::WIDE_BLOCK;
        let is_perform =
            method.primitive.is_some_and(|it| it.intrinsic == Some(Intrinsic::Perform))
                && matches!(self.mode, Mode::Optimised { .. });
        match method.primitive.map(|primitive| primitive.action) {
            Some(Action::Native(native)) if is_perform => Target::Perform(native, id),
            Some(Action::Native(native)) => Target::Native(native, id),
            Some(Action::Control(Control::Evaluate)) if takes_arguments => Target::Block,
            Some(_) => Target::Control(id),
            None => {
                self.frameless(id).unwrap_or_else(|| Target::Call(self.routine(id.into(), class)))
            }
        }
    }

    /// An accessor, or a method that answers a constant or `self`.
    fn frameless(&mut self, id: MethodId) -> Option<Target> {
        if !matches!(self.mode, Mode::Optimised { .. }) {
            return None;
        }
        let body = &self.runtime.method(id).code().body;
        let code: Vec<Spec> =
            Spec::all(&body.code).map(|(_, instruction)| instruction).take(5).collect();
        match code[..] {
            [Spec::PushSelf, Spec::Return, ..] => Some(Target::Receiver),
            [Spec::PushField { index }, Spec::Return, ..] => Some(Target::Read(index)),
            [Spec::PushInt { value }, Spec::Return, ..] => {
                Some(Target::Constant(Value::wrapped(value.into())))
            }
            [Spec::Nil, Spec::Return, ..] => Some(Target::Constant(Value::NIL)),
            [Spec::True, Spec::Return, ..] => Some(Target::Constant(Value::TRUE)),
            [Spec::False, Spec::Return, ..] => Some(Target::Constant(Value::FALSE)),
            [
                Spec::PushLocal { scope: 0, index: 0 },
                Spec::StoreField { index },
                Spec::Pop,
                Spec::PushSelf,
                Spec::Return,
            ] if body.nargs > 0 => Some(Target::Write(index)),
            _ => None,
        }
    }

    /// Looks up the message of the send at the cursor, and remembers the answer there.
    pub(in crate::interpreter) fn fill_cache(
        &mut self,
        code: &Code,
        index: usize,
        send: &SendNote,
    ) -> Target {
        let instruction = &code.instructions[index];
        let operands = self.cursor.registers(instruction.base(), instruction.operand_count());
        let class = operands[0].class();
        let target = match send.dispatch {
            Dispatch::Super(start) => self.look_up_from(start, class, send.selector),
            _ => self.look_up(class, send.selector),
        };
        let site = send.site.get().unwrap_or_else(|| self.new_site(code, index, send));
        let mut feedback = site.feedback.get();
        feedback.add_receiver(class);
        operands.get(1).inspect(|&&argument| feedback.add_argument(argument));
        site.feedback.set(feedback);

        let records = code.fast.is_none()
            && operands.len() > 1
            && matches!(self.mode, Mode::Optimised { .. });
        let (copies, checks) = (usize::from(send.copies), !send.is_class_known);
        let (handler, constant) = match (site.add(class, target), target) {
            (1, Target::Call(routine)) => (select::call(copies, checks), routine.bits()),
            (1, Target::Block) => (select::call_block(copies), 0),
            (1, Target::Native(native, _)) if !records => {
                (select::call_native(copies, checks), native as usize as u64)
            }
            (seen, _) if seen > SITE_ENTRIES && !matches!(send.dispatch, Dispatch::Super(_)) => {
                (select::megamorphic(copies), site.bits())
            }
            _ => (select::polymorphic(copies, records), site.bits()),
        };
        instruction.set_cache(handler, class, constant);
        target
    }

    fn new_site(&mut self, code: &Code, index: usize, send: &SendNote) -> Unowned<Site> {
        let note = &code.notes[index];
        let feedback = match send.dispatch {
            Dispatch::Implied => Rc::default(),
            _ => self.feedback.site(&code.activations, note.activation, note.offset),
        };
        let site = code.arena.borrow_mut().keep(Site {
            classes: [const { Cell::new(ClassId::NONE) }; SITE_ENTRIES],
            targets: [const { Cell::new(Target::Receiver) }; SITE_ENTRIES],
            selector: send.selector,
            feedback,
        });
        send.site.set(Some(site));
        site
    }

    pub(in crate::interpreter) fn empty_caches(&mut self) {
        self.global_cache = GlobalCache::new();
        for code in self.codes.all() {
            for (instruction, note) in code.instructions.iter().zip(&code.notes) {
                note.send().inspect(|send| empty_cache(instruction, send));
            }
        }
    }
}

/// An empty cache is a monomorphic one for a class that nothing has.
pub fn empty_cache(instruction: &ThreadedInstruction, send: &SendNote) {
    instruction.set_cache(select::call(send.copies.into(), true), ClassId::NONE, 0);
    send.site.set(None);
}
