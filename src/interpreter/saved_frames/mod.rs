//! Waiting fibers as spec bytecode sees them, which is how an image holds them.
//!
//! [`splitting`] takes frames of any kind of code apart, into an activation for each method and
//! block that is running in them. [`rebuilding`] gives each activation a frame of its own, in a
//! continuation, and trusts nothing that it is told.

mod rebuilding;
mod splitting;

pub use rebuilding::Unfit;

use super::machine::{MAIN, Machine};
use crate::bytecode::{Body, Instruction};
use crate::runtime::FunctionId;
use crate::value::Value;

#[derive(Default)]
pub struct SavedFiber {
    /// Outermost first. None if it has not started.
    pub activations: Vec<SavedActivation>,
    /// Handlers and cleanup blocks, outermost first: the value, whether it is a cleanup, and the
    /// place of the activation that it belongs to.
    pub marks: Vec<(Value, bool, usize)>,
}

pub struct SavedActivation {
    pub function: FunctionId,
    /// Of the instruction that it waits at.
    pub offset: u32,
    /// That is the `restart` of a loop, which is yet to be done.
    pub is_between_passes: bool,
    /// The method's receiver, or the block that is running.
    pub subject: Value,
    /// The cell that blocks return through, if any does.
    pub home: Option<Value>,
    /// The arguments, then the locals. One that blocks share is given as its cell.
    pub variables: Vec<Value>,
    /// Without those of the send that it waits at.
    pub operands: Vec<Value>,
    pub preempted: Option<Preempted<Value>>,
}

/// How far an instruction had come when the scheduler took over. The next activation is then the
/// scheduler's, and what that answers is dropped. Images hold it in this form, so the order of its
/// variants is fixed.
#[derive(Debug, serde::Serialize, serde::Deserialize)]
pub enum Preempted<V> {
    /// It has this result.
    Answered(V),
    /// It is yet to be done, with these operands.
    Pending(Vec<V>),
    /// Its result will be that of a message: a Symbol, and the receiver with the arguments.
    Sending(V, Vec<V>),
}

impl<V> Preempted<V> {
    pub fn try_map<W, E>(
        self,
        mut convert: impl FnMut(V) -> Result<W, E>,
    ) -> Result<Preempted<W>, E> {
        Ok(match self {
            Self::Answered(result) => Preempted::Answered(convert(result)?),
            Self::Pending(operands) => {
                Preempted::Pending(operands.into_iter().map(convert).collect::<Result<_, _>>()?)
            }
            Self::Sending(selector, operands) => Preempted::Sending(
                convert(selector)?,
                operands.into_iter().map(convert).collect::<Result<_, _>>()?,
            ),
        })
    }
}

/// Where an operand came from. Code takes that for granted, and may not even have put it in place.
#[derive(Clone, Copy)]
struct Provenance {
    pushed_by: Instruction,
    /// Its place on the stack then, which `dup` may since have copied it from.
    place: usize,
}

/// What the bytecode says of an activation that waits at one of its instructions.
struct Standing {
    instruction: Instruction,
    /// The whole operand stack.
    operands: Vec<Provenance>,
    /// How many of them it keeps while it waits.
    kept: usize,
}

impl Standing {
    /// `None` if no instruction that can be reached is at that offset.
    fn at(body: &Body, wanted: u32) -> Option<Self> {
        use Instruction::*;
        let mut operands: Vec<Provenance> = Vec::new();
        for (offset, instruction) in Instruction::all(&body.code) {
            let (pops, pushes) = instruction.stack_effect();
            let place = operands.len() - pops;
            if offset == wanted {
                let is_send = matches!(instruction, Send { .. } | SendSuper { .. });
                let kept = if is_send { place } else { operands.len() };
                return Some(Self { instruction, operands, kept });
            }
            match instruction {
                Return | BlockReturn => break,
                StoreField { .. } | StoreLocal { .. } | StoreShared { .. } => {}
                Dup => operands.push(operands[place]),
                _ => {
                    operands.truncate(place);
                    operands.resize(place + pushes, Provenance { pushed_by: instruction, place });
                }
            }
        }
        None
    }
}

impl Machine {
    /// The owner of the fiber that runs are started in, once a program has used processes.
    pub fn main_fiber(&self) -> Option<Value> {
        self.fibers.as_ref().map(|fibers| fibers.entries[MAIN].owner)
    }
}
