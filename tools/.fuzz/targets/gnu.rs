//! Fuzzes the parser of GNU Smalltalk's syntax and the compiler of its fragments.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| stvm::fuzzing::gnu(bytes));
