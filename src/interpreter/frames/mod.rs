//! The stack of frames, and the blocks that capture their variables.

mod block_parts;
pub mod blocks;
pub mod stack;
pub mod walk;
