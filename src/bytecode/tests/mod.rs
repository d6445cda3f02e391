//! Tests of stored code that this compiler did not write. The compiler's own tests verify and
//! store everything that it emits.

mod object_file;
mod verifier;
