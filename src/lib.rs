//! A Smalltalk virtual machine.

mod bytecode;
mod compiler;
mod source;
mod syntax;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzzing;
