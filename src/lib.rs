//! A Smalltalk virtual machine.

mod bytecode;
mod compiler;
mod heap;
mod interpreter;
mod lower;
mod runtime;
mod source;
mod syntax;
<<<<<<< HEAD
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzzing;
=======
mod value;
>>>>>>> dbf8717 (Add values, the heap, the runtime and lowering to register code)
