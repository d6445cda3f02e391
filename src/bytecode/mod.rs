//! The spec instruction set and the compiled classes that hold it: all that the front end hands
//! to the back end.

mod field_map;
mod instruction;
pub mod limits;
mod listing;
pub mod object_file;
mod program;
mod verifier;

pub use field_map::FieldMap;
pub use instruction::Instruction;
pub use listing::{instruction_text, listing};
pub use program::{
    Body, Class, ClassKind, Literal, Method, Position, Program, Site, selector_arity,
};
pub use verifier::{VerifyError, verify};

#[cfg(test)]
mod tests;
