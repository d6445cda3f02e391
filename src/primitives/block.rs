//! BlockDescriptor: evaluation, looping and unwinding. The interpreter does the work.

use super::control;
use crate::runtime::{Control, Primitive};

pub static PRIMITIVES: &[Primitive] = &[
    control("BlockDescriptor_VALUE", 0, Control::Evaluate),
    control("BlockDescriptor_VALUE_1_ARG", 1, Control::Evaluate),
    control("BlockDescriptor_VALUE_2_ARGS", 2, Control::Evaluate),
    Primitive { arity: None, ..control("BlockDescriptor_VALUE_N_ARGS", 0, Control::Evaluate) },
    control("BlockDescriptor_VALUE_WITH_ARGUMENTS", 1, Control::EvaluateWithArguments),
    control("BlockDescriptor_NUM_ARGS", 0, Control::ArgumentCount),
    control("BlockDescriptor_RESTART", 0, Control::Restart),
    control("BlockDescriptor_NEXT_CLEANUP", 0, Control::NextCleanup),
    control("BlockDescriptor_RETURN_FROM_HOME", 1, Control::ReturnFromHome),
];
