//! Number: the operations that Integer, Float and Double have in common.

use super::numeric::{self, double, is_integer, is_number, ratio, widest};
use super::operands::wrong_type;
use super::ratio::Precision;
use super::{converting, native, powers, rounding, tagged};
use crate::runtime::{Arithmetic, Conversion, Intrinsic, Outcome, Primitive, Runtime};
use crate::value::Value;

/// A class's table: its own names for the shared operators, then the rest, which may use
/// `arithmetic!` too.
macro_rules! number_primitives {
    ($class:literal, $($rest:expr),* $(,)?) => {{
        use $crate::primitives::number::{arithmetic, comparison};
        &[
            arithmetic!(concat!($class, "_ADD"), Add),
            arithmetic!(concat!($class, "_SUB"), Subtract),
            arithmetic!(concat!($class, "_MULT"), Multiply),
            arithmetic!(concat!($class, "_DIV"), Divide),
            arithmetic!(concat!($class, "_MOD"), Remainder),
            arithmetic!(concat!($class, "_FLOOR_DIV"), FloorDivide),
            arithmetic!(concat!($class, "_FLOOR_MOD"), FloorModulo),
            comparison!(concat!($class, "_LT"), Less),
            comparison!(concat!($class, "_LE"), LessOrEqual),
            comparison!(concat!($class, "_GT"), Greater),
            comparison!(concat!($class, "_GE"), GreaterOrEqual),
            comparison!(concat!($class, "_EQ"), Equal),
            comparison!(concat!($class, "_NE"), NotEqual),
            $($rest),*
        ]
    }};
}

macro_rules! arithmetic {
    ($name:expr, $operation:ident) => {{
        use $crate::primitives::{number::operate, tagged};
        use $crate::runtime::{Arithmetic::$operation, Intrinsic};
        tagged($name, 1, Intrinsic::Arithmetic($operation), |runtime, args| {
            operate(runtime, $operation, args[0], args[1])
        })
    }};
}

macro_rules! comparison {
    ($name:expr, $comparison:ident) => {{
        use $crate::primitives::{numeric::compare, tagged};
        use $crate::runtime::{Comparison::$comparison, Intrinsic};
        tagged($name, 1, Intrinsic::Compare($comparison), |runtime, args| {
            compare(runtime, $comparison, args[0], args[1])
        })
    }};
}

pub(super) use {arithmetic, comparison, number_primitives};

pub static PRIMITIVES: &[Primitive] = &[
    tagged("Number_SQRT", 0, Intrinsic::Sqrt, powers::square_root),
    native("Number_SIN", 0, |runtime, args| function(runtime, args, f64::sin)),
    native("Number_COS", 0, |runtime, args| function(runtime, args, f64::cos)),
    native("Number_TAN", 0, |runtime, args| function(runtime, args, f64::tan)),
    native("Number_ARCSIN", 0, |runtime, args| function(runtime, args, f64::asin)),
    native("Number_ARCCOS", 0, |runtime, args| function(runtime, args, f64::acos)),
    native("Number_ARCTAN", 0, |runtime, args| function(runtime, args, f64::atan)),
    native("Number_SINH", 0, |runtime, args| function(runtime, args, f64::sinh)),
    native("Number_COSH", 0, |runtime, args| function(runtime, args, f64::cosh)),
    native("Number_TANH", 0, |runtime, args| function(runtime, args, f64::tanh)),
    native("Number_EXP", 0, |runtime, args| function(runtime, args, f64::exp)),
    native("Number_LN", 0, |runtime, args| powers::logarithm(runtime, args, f64::ln)),
    native("Number_LOG", 0, |runtime, args| {
        powers::logarithm_to_base(runtime, &[args[0], Value::count(10)])
    }),
    native("Number_LOG2", 0, |runtime, args| powers::logarithm(runtime, args, f64::log2)),
    native("Number_LOG_BASE", 1, powers::logarithm_to_base),
    native("Number_ARCTAN2", 1, angle),
    native("Number_HYPOTENUSE", 2, |runtime, args| {
        Ok(widest(&args[1..], double(runtime, args[1])?.hypot(double(runtime, args[2])?)))
    }),
    native("Number_POWER", 1, powers::power),
    converting("Number_TRUNCATED", Conversion::Truncate, |runtime, args| {
        to_integer(runtime, args[0], f64::trunc)
    }),
    converting("Number_FLOOR", Conversion::Floor, |runtime, args| {
        to_integer(runtime, args[0], f64::floor)
    }),
    converting("Number_CEILING", Conversion::Ceiling, |runtime, args| {
        to_integer(runtime, args[0], f64::ceil)
    }),
    converting("Number_ROUNDED", Conversion::Round, |runtime, args| {
        to_integer(runtime, args[0], f64::round)
    }),
    converting("Number_ASFLOAT", Conversion::ToFloat, as_float),
    converting("Number_ASDOUBLE", Conversion::ToDouble, |runtime, args| {
        Ok(Value::double(double(runtime, args[0])?))
    }),
    tagged("Number_QUO", 1, Intrinsic::Arithmetic(Arithmetic::Quotient), |runtime, args| {
        if is_number(args[0]) && is_number(args[1]) {
            numeric::arithmetic(runtime, Arithmetic::Quotient, args[0], args[1])
        } else {
            runtime.send(args[0], "_quo:", &args[1..])
        }
    }),
    native("Number_WITH_DECIMALS", 1, rounding::text_with_decimals),
];

#[inline]
pub fn operate(runtime: &mut Runtime, operation: Arithmetic, a: Value, b: Value) -> Outcome {
    if b.is_object() {
        adapt(runtime, operation, a, b)
    } else {
        numeric::arithmetic(runtime, operation, a, b)
    }
}

/// Lets an object that is no number, such as a Point, stand on the right of an operator.
#[cold]
fn adapt(runtime: &mut Runtime, operation: Arithmetic, a: Value, b: Value) -> Outcome {
    const ADAPT: &str = "adaptToNumber:andSend:";
    let operator = match operation {
        Arithmetic::Add => "+",
        Arithmetic::Subtract => "-",
        Arithmetic::Multiply => "*",
        Arithmetic::Divide => "/",
        _ => return numeric::arithmetic(runtime, operation, a, b),
    };
    let selector = runtime.intern(ADAPT);
    if !is_number(a) || runtime.lookup(b.class(), selector).is_none() {
        return numeric::arithmetic(runtime, operation, a, b);
    }
    let operator = runtime.new_symbol(operator)?;
    runtime.send(b, ADAPT, &[a, operator])
}

fn function(runtime: &Runtime, args: &[Value], function: fn(f64) -> f64) -> Outcome {
    Ok(widest(args, function(double(runtime, args[0])?)))
}

fn angle(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (mut y, mut x) = (double(runtime, args[0])?, double(runtime, args[1])?);
    // Integers beyond the range of Doubles still have a slope.
    if (x.is_infinite() || y.is_infinite())
        && x != 0.0
        && let Some((rise, run)) = ratio(&runtime.heap, args[0]).zip(ratio(&runtime.heap, args[1]))
    {
        (y, x) = (rise.over(&run).nearest(Precision::Double).copysign(y), x.signum());
    }
    Ok(widest(args, y.atan2(x)))
}

pub fn to_integer(runtime: &mut Runtime, number: Value, round: fn(f64) -> f64) -> Outcome {
    if is_integer(number) {
        return Ok(number);
    }
    let whole = round(double(runtime, number)?);
    numeric::truncate(&mut runtime.heap, whole)
}

pub fn as_float(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let float = numeric::to_f32(&runtime.heap, args[0]).map(Value::float);
    float.map_or_else(|| wrong_type(runtime, "a number", args[0]), Ok)
}
