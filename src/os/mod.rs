//! What is easy to get wrong in dealing with the operating system, done once. It knows nothing of
//! Smalltalk.

pub mod channel;
pub mod files;
pub mod names;
pub mod status;
pub mod streams;
