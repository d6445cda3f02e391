//! The public interface, for embedders and for the command line.

mod config;
mod error;
mod gnu;
#[cfg(test)]
mod image_tests;
mod script;
mod stats;
mod vm;

pub use config::{Config, Dialect};
pub use error::Error;
pub use script::{Script, check, disassemble};
pub use stats::Stats;
pub use vm::{Handle, Interrupter, Vm, run_som};
