//! The register instructions, before the interpreter turns them into threaded code.

use super::{Register, RegisterSet};
use crate::heap::Header;
use crate::runtime::{Arithmetic, BindingId, Comparison, Conversion, FunctionId, Symbol};
use crate::value::{ClassId, Value};

/// How many of a send's first operands it can copy into the callee's frame itself.
pub const SEND_SOURCES: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Register(Register),
    /// A word of the object in a register, which is known to have it.
    Field(Register, u16),
    Constant(Value),
}

impl Operand {
    pub const NIL: Self = Self::Constant(Value::NIL);

    /// The register that reading this reads.
    pub fn source(self) -> Option<Register> {
        match self {
            Self::Register(register) | Self::Field(register, _) => Some(register),
            Self::Constant(_) => None,
        }
    }

    pub fn as_register(self) -> Option<Register> {
        if let Self::Register(register) = self { Some(register) } else { None }
    }

    pub fn as_constant(self) -> Option<Value> {
        if let Self::Constant(value) = self { Some(value) } else { None }
    }
}

/// What both operands of an arithmetic instruction must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    Integers,
    /// Integers of up to 64 bits, as hashes and random generators pass through. Not for comparison.
    WideIntegers,
    Doubles,
    Floats,
    /// Any immediate numbers.
    Mixed,
}

/// What a branch asks. All but `Is` and `Class` fail for operands that they are not meant for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Test {
    /// Whether a Boolean is true.
    True(Operand),
    /// Whether the bits are these.
    Is(Operand, Value),
    Class(Operand, ClassId),
    Same(Operand, Operand),
    TextEqual(Operand, Operand),
    Compare(Comparison, Numbers, Operand, Operand),
}

/// How a send finds what to run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dispatch {
    Message,
    /// A message that the source does not have, so it leaves no feedback.
    Implied,
    /// Lookup starts at this class; `None` above a root.
    Super(Option<ClassId>),
    /// No message: finds the value of a global that has none yet. The receiver is `self`.
    Global(BindingId),
    /// No message: a `^` from a block. The operands are `self`, the block and the value.
    Escape,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Send {
    pub to: Operand,
    /// The receiver's register, with the arguments above it. The callee's frame starts here.
    pub base: Register,
    pub nargs: u16,
    pub selector: Symbol,
    pub dispatch: Dispatch,
    /// Where the first operands are now.
    pub sources: [Register; SEND_SOURCES],
    /// The receiver's class is the same every time, so the cache need not check it.
    pub is_class_known: bool,
}

impl Send {
    /// How many operands must be copied: up to the last that is not in place.
    pub fn copies(&self) -> usize {
        let is_displaced = |&index: &usize| self.sources[index] != self.base + index as Register;
        (0..SEND_SOURCES).rev().find(is_displaced).map_or(0, |last| last + 1)
    }
}

/// One of the values that a new block holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Captured {
    Copy(Operand),
    /// The cell that shares this register's variable.
    Variable(Register),
    /// The cell of the method activation whose receiver is in this register, and, if it is inlined,
    /// where a `^` goes on.
    Home(Register, Option<Label>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Closure {
    pub to: Register,
    pub function: FunctionId,
    /// The class of the block's `self`, if it has one and that is known.
    pub self_class: ClassId,
    pub captured: Vec<Captured>,
    /// Do nothing unless `to` is nil: the block may have been made already.
    pub unless_made: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Label(Label),
    Nop,
    Move {
        to: Operand,
        from: Operand,
    },
    /// Fails for a global that has no value.
    LoadVariable {
        to: Operand,
        binding: BindingId,
    },
    StoreVariable {
        binding: BindingId,
        from: Operand,
    },
    /// Reads a variable through the cell in a slot of the running block.
    LoadCell {
        to: Operand,
        slot: u16,
    },
    StoreCell {
        slot: u16,
        from: Operand,
    },
    MakeArray {
        to: Operand,
        first: Register,
        count: u16,
    },
    MakeBlock(Box<Closure>),
    /// Moves the captured variables from this register up into their cells.
    Close {
        from: Register,
    },
    /// Fails unless the value is of the class; [`ClassId::BOOLEAN`] lets both of its values pass.
    Guard {
        value: Operand,
        class: ClassId,
    },
    /// Fails once any class overrides a universal selector.
    GuardUniversal(Symbol),
    /// A guard, then a read of a field.
    Fetch {
        to: Operand,
        object: Operand,
        class: ClassId,
        index: u16,
    },
    Arithmetic {
        operation: Arithmetic,
        numbers: Numbers,
        to: Operand,
        left: Operand,
        right: Operand,
    },
    Sqrt {
        to: Operand,
        from: Operand,
    },
    Convert {
        conversion: Conversion,
        to: Operand,
        from: Operand,
    },
    At {
        to: Operand,
        class: ClassId,
        object: Operand,
        index: Operand,
    },
    AtPut {
        class: ClassId,
        object: Operand,
        index: Operand,
        value: Operand,
    },
    New {
        to: Operand,
        header: Header,
    },
    NewArray {
        to: Operand,
        length: Operand,
    },
    Send(Send),
    /// Counts calls of general code, to find what is worth optimising.
    CountCall,
    /// Counts the passes of the loop that the activation is.
    CountPass,
    /// Shows the tracer or the debugger the spec instruction that follows.
    Observe,
    Jump(Label),
    Branch {
        test: Test,
        yes: Label,
        no: Label,
    },
    Return(Operand),
    /// A `^` to the home in a slot of the running block. Fails if it cannot be done at once.
    ReturnToHome {
        slot: u16,
        value: Register,
    },
    /// Ends the code for one statement of a long function: the frame goes on in the baseline, at
    /// the start of the statement with this number.
    ResumeBaseline {
        statement: u32,
    },
    /// Always fails: what follows has never run, so nothing is known about it.
    Trap,
}

/// How a frame of fast code moves to its twin: at a failed guard, or while suspended in a send.
#[derive(Clone, Debug, PartialEq)]
pub struct Exit {
    /// The index of the twin's node that the frame continues at.
    pub resume: u32,
    /// The registers that the twin will read. The others are set to nil.
    pub needed: RegisterSet,
    /// The moves that fast code left out, to be done all at once.
    pub restores: Vec<(Register, Operand)>,
}

/// What happens when an instruction fails.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Recovery {
    #[default]
    CannotFail,
    Fallback(Label),
    Exit(Box<Exit>),
}

#[derive(Clone, Debug)]
pub struct Node {
    pub op: Op,
    /// Which activation it belongs to, and the offset of its spec instruction there.
    pub activation: u32,
    pub offset: u32,
    /// In general code, every register below this holds a value, and no other is a root.
    pub depth: Register,
    pub recovery: Recovery,
}

/// A method or block running inside a frame: the frame's own, or one that was inlined.
#[derive(Clone, Debug)]
pub struct Activation {
    pub function: FunctionId,
    /// The class of `self`, or [`ClassId::NONE`].
    pub self_class: ClassId,
    /// The activation that sent the message, and the offset of that send.
    pub caller: Option<(u32, u32)>,
    /// The register of the receiver or the block.
    pub base: Register,
    /// Where its operand stack starts.
    pub operands: Register,
    /// Where `thisContext` finds `self`.
    pub receiver: Operand,
}

pub struct Lowered {
    pub nodes: Vec<Node>,
    /// The frame's own comes first, and each after its caller.
    pub activations: Vec<Activation>,
    pub label_count: usize,
    pub frame_size: usize,
    /// In fast code, the registers that are roots while each node waits in a send or a poll.
    pub roots: Vec<RegisterSet>,
    /// In a long function's baseline, where each statement starts.
    pub statements: Vec<Label>,
    /// In fast code, how many nodes the searches for live registers visited.
    pub liveness_visits: usize,
}
