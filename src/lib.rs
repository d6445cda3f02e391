//! A Smalltalk virtual machine.

mod bytecode;
mod compiler;
mod source;
mod syntax;
