//! How large a program may be. The compiler reports these limits, the verifier enforces them on
//! stored code, and the back end relies on them. docs/language.md lists them for users.

/// The size of a source or object file.
pub const MAX_FILE_BYTES: usize = 64 << 20;
/// Parentheses, blocks, braces and literal arrays inside each other. Every pass that recurses on
/// them fits a 2 MB stack at this depth.
pub const MAX_NESTING: usize = 256;
/// Entries in one class's literal table.
pub const MAX_LITERALS: usize = 65_535;
/// Blocks in one method.
pub const MAX_BLOCKS: usize = 65_535;
/// Arguments of a method, block or message.
pub const MAX_ARGUMENTS: usize = 255;
/// Fields of a class, with the inherited ones.
pub const MAX_FIELDS: usize = 4_095;
/// Pools and lists of class variables that one class sees, with the inherited ones.
pub const MAX_SHARED_SCOPES: usize = 4_095;
/// Arguments, locals and the deepest operand stack of one method or block, together.
pub const MAX_FRAME_SLOTS: usize = 30_000;
/// Arguments and locals of a block and of all that encloses it, which it may capture.
pub const MAX_VARIABLES_IN_SCOPE: usize = 60_000;
/// Characters in a number literal. Reading a big integer takes quadratic time.
pub const MAX_NUMBER_LENGTH: usize = 100_000;
/// The exponent of an Integer such as `1e10`.
pub const MAX_INTEGER_EXPONENT: u32 = 1_000;
