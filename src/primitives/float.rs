//! Float and Double. Their functions are Number's.

use super::converting;
use super::number::{number_primitives, to_integer};
use crate::runtime::{Conversion, Primitive};

pub static FLOAT_PRIMITIVES: &[Primitive] = number_primitives!(
    "Float",
    converting("Float_ASINTEGER", Conversion::Truncate, |runtime, args| to_integer(
        runtime,
        args[0],
        f64::trunc
    )),
);

pub static DOUBLE_PRIMITIVES: &[Primitive] = number_primitives!(
    "Double",
    converting("Double_ASINTEGER", Conversion::Truncate, |runtime, args| to_integer(
        runtime,
        args[0],
        f64::trunc
    )),
);
