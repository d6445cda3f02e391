//! The spec instruction set and the compiled classes that hold it: all that the front end hands
//! to the back end.

mod instruction;
pub mod limits;
mod program;

pub use instruction::Instruction;
pub use program::{
    Body, Class, ClassKind, Literal, Method, Position, Program, Site, selector_arity,
};
