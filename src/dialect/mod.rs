//! The two languages that the VM runs. Each file holds all that the VM is told about one of them.

pub mod course;
pub mod gnu;
mod smalltalk;
pub mod som;
