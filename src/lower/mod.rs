//! Spec bytecode to register code, one method or block at a time.
//!
//! [`build`] makes *general* code, which is right whatever happens: it inlines behind guards, and
//! each guard has a fallback that makes the real send. [`optimise`] makes *fast* code from general
//! code by leaving the fallbacks out; when one of its guards fails, the frame moves over to the
//! general code that it came from, its *twin*, which has the same registers.

mod analysis;
mod feedback;
mod ir;
mod listing;
mod operands;
mod optimise;
mod registers;
mod translate;

pub use analysis::{Analyses, ClosureLayout};
pub use feedback::{Feedback, FeedbackTable};
pub use ir::{
    Activation, Captured, Closure, Dispatch, Exit, Label, Lowered, Node, Numbers, Op, Operand,
    Recovery, SEND_SOURCES, Send, Test,
};
#[cfg(feature = "count-instructions")]
pub use listing::describe;
pub use listing::listing;
pub use optimise::optimise;
pub use registers::{Register, RegisterSet};
pub use translate::{Blueprint, General, LoopEntry, Root, Style, build};
