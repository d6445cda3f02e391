//! Fuzzes the `.som` parser and the compiler.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| stvm::fuzzing::som(bytes));
