//! A Smalltalk virtual machine.

mod bytecode;
