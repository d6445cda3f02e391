//! Number: the operations that Integer, Float and Double have in common.

use super::numeric::{self, double, is_integer, is_number, widest};
use super::operands::{self, wrong_type};
use super::{converting, native, numeral, powers, tagged};
use crate::runtime::{
    Arithmetic, Conversion, ErrorKind, Intrinsic, Outcome, Primitive, Runtime, fail,
};
use crate::value::Value;

/// More decimals than the smallest Double has.
const MAX_DECIMALS: usize = 1100;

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
    tagged("Number_SQRT", 0, Intrinsic::Sqrt, |runtime, args| function(runtime, args, f64::sqrt)),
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
    native("Number_LN", 0, |runtime, args| logarithm(runtime, args, f64::ln)),
    native("Number_LOG", 0, |runtime, args| logarithm(runtime, args, f64::log10)),
    native("Number_LOG2", 0, |runtime, args| logarithm(runtime, args, f64::log2)),
    native("Number_ARCTAN2", 1, |runtime, args| {
        Ok(widest(args, double(runtime, args[0])?.atan2(double(runtime, args[1])?)))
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
    native("Number_WITH_DECIMALS", 1, with_decimals),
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

/// Also for integers beyond the range of Doubles.
fn logarithm(runtime: &Runtime, args: &[Value], logarithm: fn(f64) -> f64) -> Outcome {
    match runtime.heap.large_integer_digits(args[0]) {
        Some((false, digits)) if digits.len() > 30 => {
            let (dropped, top) = digits.split_at(digits.len() - 3);
            let top =
                top.iter().rev().fold(0.0, |high, &digit| high * 2f64.powi(32) + f64::from(digit));
            Ok(Value::double(logarithm(top) + 32.0 * dropped.len() as f64 * logarithm(2.0)))
        }
        _ => function(runtime, args, logarithm),
    }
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

fn with_decimals(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (number, places) = (double(runtime, args[0])?, operands::size(runtime, args[1])?);
    if places > MAX_DECIMALS {
        return fail(
            ErrorKind::Error,
            format!("a number prints with at most {MAX_DECIMALS} decimals"),
        );
    }
    let whole = numeral::shortest(&runtime.heap, args[0]).unwrap_or_default();
    let text = match is_integer(args[0]) {
        true if places > 0 => format!("{whole}.{}", "0".repeat(places)),
        false if number.is_finite() => {
            // Rust breaks a tie towards the even digit; Smalltalk, away from zero.
            let is_tie = (number * 2f64.powi(places as i32)).fract().abs() == 0.5;
            let away = if number < 0.0 { number.next_down() } else { number.next_up() };
            let is_close = (away - number).abs() < 0.1f64.powi(places as i32);
            format!("{:.places$}", if is_tie && is_close { away } else { number })
        }
        _ => whole,
    };
    Ok(runtime.heap.new_string(&text)?)
}
