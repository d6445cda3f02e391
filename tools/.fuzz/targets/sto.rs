//! Fuzzes the object file reader and the verifier.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| stvm::fuzzing::sto(bytes));
