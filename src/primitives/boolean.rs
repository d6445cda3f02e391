//! Boolean: the only branches that the language has.

use super::operands::wrong_type;
use super::{control, tagged};
use crate::runtime::{Control, Intrinsic, Primitive};
use crate::value::Value;

pub static PRIMITIVES: &[Primitive] = &[
    tagged("Boolean_NOT", 0, Intrinsic::Not, |runtime, args| match args[0].as_boolean() {
        Some(truth) => Ok(Value::boolean(!truth)),
        None => wrong_type(runtime, "a Boolean", args[0]),
    }),
    control("Boolean_IFTRUE", 1, choose(Some(1), None)),
    control("Boolean_IFFALSE", 1, choose(None, Some(1))),
    control("Boolean_IFTRUE_IFFALSE", 2, choose(Some(1), Some(2))),
    control("Boolean_IFFALSE_IFTRUE", 2, choose(Some(2), Some(1))),
];

const fn choose(if_true: Option<u8>, if_false: Option<u8>) -> Control {
    Control::Choose { if_true, if_false }
}
