//! Float and Double. Their functions are Number's.

use super::native;
use super::number::{number_primitives, to_integer};
use crate::runtime::Primitive;

pub static FLOAT_PRIMITIVES: &[Primitive] = number_primitives!(
    "Float",
    native("Float_ASINTEGER", 0, |runtime, args| to_integer(runtime, args[0], f64::trunc)),
);

pub static DOUBLE_PRIMITIVES: &[Primitive] = number_primitives!(
    "Double",
    native("Double_ASINTEGER", 0, |runtime, args| to_integer(runtime, args[0], f64::trunc)),
);
