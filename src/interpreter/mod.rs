//! The direct-threaded interpreter.
//!
//! [`handlers`] are the hot paths, each a few machine instructions that end by jumping to the next
//! handler. Whatever they cannot finish they hand to a method of [`Machine`], in the other files
//! here, which is ordinary code that moves the machine's cursor.
#![allow(unsafe_code)]

mod assembly;
mod code;
mod frames;
mod handlers;
mod sends;
mod tiers;

pub use frames::walk::ContextView;

use crate::lower::{Analyses, FeedbackTable, Root};
use crate::runtime::{Diversion, Message, MethodId, Outcome, Runtime, Stop};
use crate::value::Value;
use code::arena::{Arena, Unowned};
use code::{Code, CodeMap};
use frames::blocks;
use frames::stack::{Cursor, Stack};
use fxhash::FxHashMap;
use handlers::dispatch;
use sends::cache::{GlobalCache, Target};
use std::rc::{Rc, Weak};
use tiers::Routine;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// A method is optimised once it has been called, or a loop has run, this many times.
    Optimised {
        threshold: u32,
    },
    Plain,
    /// As `Plain`, and the observer is told of every spec instruction. Blocks capture all that is
    /// in their scope.
    Observed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The innermost frame's spec instruction is about to run.
    Instruction,
    /// The program has sent `halt`.
    Halt,
    /// Nothing handles [`Runtime::uncaught`]; the frames are still those of the error.
    Uncaught,
    /// A sample was requested. The observer may look at the frames, but not run code.
    Sample,
}

/// A tracer, a debugger or a profiler. It is not told of the code that it runs itself.
pub trait Observer {
    fn notify(&mut self, machine: &mut Machine, event: Event) -> Result<(), Stop>;
}

/// How often the slow paths have been taken.
#[derive(Clone, Copy, Debug, Default)]
pub struct Counters {
    /// Variables and homes that a block has taken to the heap.
    pub contexts_promoted: u64,
    pub optimisations: u64,
    pub deoptimisations: u64,
}

pub struct Machine {
    pub runtime: Runtime,
    pub observer: Option<Box<dyn Observer>>,
    /// What `Smalltalk snapshot:` does with its argument.
    pub snapshot: Option<fn(&mut Machine, Value) -> Outcome>,
    pub feedback: FeedbackTable,
    pub analyses: Analyses,
    pub counters: Counters,
    mode: Mode,
    /// Where execution is, whenever no handler holds that in registers.
    cursor: Cursor,
    stack: Stack,
    /// The cells that still point into frames, in the order of their addresses.
    open_cells: Vec<blocks::Cell>,
    arena: Arena,
    codes: CodeMap,
    routines: FxHashMap<Root, Unowned<Routine>>,
    global_cache: GlobalCache,
    /// Passed from a handler to the slow path that takes over from it.
    pending_target: Target,
    pending_diversion: Option<Box<Diversion>>,
    pending_length: usize,
    value_selector: crate::runtime::Symbol,
    /// The code of the frame under each run's first: a send, then a halt.
    sentinel: Unowned<Code>,
    stopped: Option<Stop>,
    /// Roots: blocks that capture nothing, values that Rust code keeps over a nested run, and the
    /// embedder's handles.
    constant_blocks: Vec<Value>,
    held: Vec<Value>,
    handles: Vec<Weak<Value>>,
    /// Since `OutOfMemory` was signalled: the live size at which its handler has run out too.
    memory_reserve_end: Option<usize>,
}

impl Machine {
    pub fn new(make_runtime: impl FnOnce() -> Runtime, mode: Mode) -> Box<Self> {
        // The stack comes first, since the heap reserves whatever address space it may.
        let (stack, mut runtime) = (Stack::new(), make_runtime());
        let mut codes = CodeMap::default();
        let sentinel = codes.insert(Code::sentinel());
        Box::new(Self {
            value_selector: runtime.intern("value"),
            pending_length: 0,
            runtime,
            observer: None,
            snapshot: None,
            feedback: FeedbackTable::default(),
            analyses: Analyses::new(mode == Mode::Observed),
            counters: Counters::default(),
            mode,
            cursor: stack.bottom(sentinel.start()),
            stack,
            open_cells: Vec::new(),
            arena: Arena::default(),
            codes,
            routines: FxHashMap::default(),
            global_cache: GlobalCache::new(),
            pending_target: Target::Receiver,
            pending_diversion: None,
            sentinel,
            stopped: None,
            constant_blocks: Vec::new(),
            held: Vec::new(),
            handles: Vec::new(),
            memory_reserve_end: None,
        })
    }

    /// Keeps a value alive for as long as the answer is.
    pub fn keep(&mut self, value: Value) -> Rc<Value> {
        if self.handles.len() == self.handles.capacity() {
            self.handles.retain(|handle| handle.strong_count() > 0);
            self.handles.reserve(self.handles.len());
        }
        let handle = Rc::new(value);
        self.handles.push(Rc::downgrade(&handle));
        handle
    }

    /// Sends a message and runs until it returns. Values that are not reachable from it, from the
    /// runtime or from [`Self::keep`] may be freed meanwhile.
    pub fn send(&mut self, message: Message) -> Result<Value, Stop> {
        self.run(Diversion::Send(message))
    }

    /// As [`Self::send`], for a method without arguments that need not be installed.
    pub fn invoke(&mut self, method: MethodId, receiver: Value) -> Result<Value, Stop> {
        let selector = self.runtime.method(method).selector;
        self.run(Diversion::Invoke(method, Message { receiver, selector, arguments: Vec::new() }))
    }

    /// An observer may start a run inside another. It sees none of the outer run's handlers, and
    /// cannot return into its frames.
    fn run(&mut self, start: Diversion) -> Result<Value, Stop> {
        if std::mem::take(&mut self.runtime.methods_changed) {
            self.forget_all_code();
        }
        let (outer_cursor, outer_floor, outer_held) =
            (self.cursor, self.stack.floor, self.held.len());
        let outer_marks = std::mem::take(&mut self.runtime.marks);
        let outer_error = self.runtime.uncaught.take();
        self.held.extend(outer_marks.iter().map(|mark| mark.value));
        self.push_sentinel();
        let first = self.cursor;
        self.stack.floor = first.link;
        self.reset_limit();

        self.finish_send(Err(Box::new(start)), None);
        dispatch::execute(self);
        let result = match self.stopped.take() {
            Some(stop) => Err(stop),
            None if self.cursor.link == first.link => Ok(first.register(0)),
            None => Err(self
                .fatal_error("Error", "a handler returned from an error that cannot be resumed")),
        };

        self.close_cells(first.fp);
        self.held.truncate(outer_held);
        (self.runtime.marks, self.runtime.uncaught) = (outer_marks, outer_error);
        (self.cursor, self.stack.floor) = (outer_cursor, outer_floor);
        result
    }

    /// Suspends the running frame, and stands at the send of a new sentinel frame above it.
    fn push_sentinel(&mut self) {
        let frame_size = self.codes.find(self.cursor.ip).0.frame_size;
        self.cursor = self.cursor.call(self.cursor.slot(frame_size), self.sentinel.start());
        self.cursor.set_register(0, Value::NIL);
    }

    /// Ends the run at the next dispatch.
    fn stop(&mut self, stop: Stop) {
        self.stopped = Some(stop);
        self.cursor.ip = self.sentinel.at(1);
    }

    /// An error that no handler is given a chance to catch.
    fn fatal_error(&mut self, kind: &str, message: &str) -> Stop {
        let frames = self.frames();
        Stop::Error(self.runtime.runtime_error(kind, message, &frames))
    }

    fn notify(&mut self, event: Event) -> Result<(), Stop> {
        let Some(mut observer) = self.observer.take() else { return Ok(()) };
        let result = observer.notify(self, event);
        self.observer = Some(observer);
        result
    }
}
