//! Fuzzes the image reader, and the VM with what it lets in.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| stvm::fuzzing::image(bytes));
