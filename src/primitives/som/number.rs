//! Integer and Double, where SOM's meanings differ from Smalltalk's.

use super::{native, tagged};
use crate::primitives::numeric::{self, big, is_integer};
use crate::primitives::operands::{self, Checked, wrong_type};
use crate::primitives::{division, number_parser};
use crate::runtime::{
    Arithmetic, Comparison, ErrorKind, Intrinsic, Outcome, Primitive, Runtime, fail,
};
use crate::value::Value;
use num_traits::Signed;
use std::hash::{BuildHasher, RandomState};

macro_rules! arithmetic {
    ($name:literal, $operation:ident) => {
        tagged($name, Intrinsic::Arithmetic(Arithmetic::$operation), |runtime, args| {
            operate(runtime, Arithmetic::$operation, args)
        })
    };
}

macro_rules! ordering {
    ($name:literal, $comparison:ident) => {
        tagged($name, Intrinsic::Compare(Comparison::$comparison), |runtime, args| {
            order(runtime, Comparison::$comparison, args)
        })
    };
}

pub const PRIMITIVES: &[Primitive] = &[
    arithmetic!("Integer>>+", Add),
    arithmetic!("Integer>>-", Subtract),
    arithmetic!("Integer>>*", Multiply),
    arithmetic!("Integer>>//", DivideAsDouble),
    arithmetic!("Integer>>rem:", Remainder),
    tagged("Integer>>/", Intrinsic::Arithmetic(Arithmetic::Quotient), quotient),
    tagged("Integer>>%", Intrinsic::Arithmetic(Arithmetic::FloorModulo), modulo),
    tagged("Integer>>>>>", Intrinsic::Arithmetic(Arithmetic::ShiftRight), shift_unsigned),
    tagged("Integer>>==", Intrinsic::Same, same),
    ordering!("Integer>>>", Greater),
    ordering!("Integer>>>=", GreaterOrEqual),
    ordering!("Integer>><=", LessOrEqual),
    native("Integer>>sqrt", square_root),
    native("Integer>>atRandom", at_random),
    native("Integer>>as32BitUnsignedValue", |runtime, args| {
        Ok(Value::wrapped(low_word(runtime, args[0])?.into()))
    }),
    native("Integer>>as32BitSignedValue", |runtime, args| {
        Ok(Value::wrapped(low_word(runtime, args[0])?.cast_signed().into()))
    }),
    native("Integer>>asDouble", |runtime, args| Ok(Value::double(double(runtime, args[0])?))),
    native("Integer>>asString", as_string),
    native("Integer class>>fromString:", parse_integer),
    arithmetic!("Double>>+", Add),
    arithmetic!("Double>>-", Subtract),
    arithmetic!("Double>>*", Multiply),
    arithmetic!("Double>>//", DivideAsDouble),
    native("Double>>%", modulo),
    ordering!("Double>>>", Greater),
    ordering!("Double>>>=", GreaterOrEqual),
    ordering!("Double>><=", LessOrEqual),
    native("Double>>asString", as_string),
    native("Double class>>PositiveInfinity", |_, _| Ok(Value::double(f64::INFINITY))),
    native("Double class>>fromString:", |runtime, args| {
        Ok(Value::double(operands::text(runtime, args[1])?.trim().parse().unwrap_or(f64::NAN)))
    }),
];

/// An Integer never becomes an infinity.
fn double(runtime: &Runtime, value: Value) -> Checked<f64> {
    let number = numeric::double(runtime, value)?;
    if value.is_large_integer() && number.is_infinite() {
        return fail(ErrorKind::Error, "the Integer is too large for a Double");
    }
    Ok(number)
}

#[inline]
fn operate(runtime: &mut Runtime, operation: Arithmetic, args: &[Value]) -> Outcome {
    let (mut a, mut b) = (args[0], args[1]);
    let is_exact = is_integer(a) && is_integer(b);
    if operation == Arithmetic::DivideAsDouble && is_exact && b == Value::count(0) {
        return numeric::zero_divide();
    }
    if !is_exact || operation == Arithmetic::DivideAsDouble {
        (a, b) = (Value::double(double(runtime, a)?), Value::double(double(runtime, b)?));
    }
    numeric::arithmetic(runtime, operation, a, b)
}

/// An Integer even if the divisor is a Double.
fn quotient(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let exact = operate(runtime, Arithmetic::Divide, args)?;
    exact.as_double().map_or(Ok(exact), |exact| numeric::truncate(&mut runtime.heap, exact))
}

/// Takes the divisor's sign between Integers, and otherwise the receiver's.
fn modulo(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    if is_integer(args[0]) && is_integer(args[1]) {
        return numeric::arithmetic(runtime, Arithmetic::FloorModulo, args[0], args[1]);
    }
    Ok(Value::double(division::remainder(double(runtime, args[0])?, double(runtime, args[1])?)))
}

/// Shifts zeros into a negative number's 64 bits.
fn shift_unsigned(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (mut number, count) = (args[0], args[1]);
    if count.is_large_integer() {
        return fail(ErrorKind::Error, "the count of this shift is too large");
    }
    if operands::integer(runtime, number)? < 0 && count != Value::count(0) {
        let Some(Ok(signed)) = runtime.heap.i128(number).map(i64::try_from) else {
            return fail(ErrorKind::Error, "a negative receiver of >>> must fit in 64 bits");
        };
        number = runtime.heap.new_i128(signed.cast_unsigned().into())?;
    }
    numeric::arithmetic(runtime, Arithmetic::ShiftRight, number, count)
}

/// An Integer is `==` to whatever it is `=` to.
fn same(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    if !is_integer(args[0]) {
        return wrong_type(runtime, "an Integer", args[0]);
    }
    numeric::compare(runtime, Comparison::Equal, args[0], args[1])
}

/// Fails for a NaN, which SOM's library orders in a way of its own.
fn order(runtime: &Runtime, comparison: Comparison, args: &[Value]) -> Outcome {
    if args.iter().any(|operand| operand.as_double().is_some_and(f64::is_nan)) {
        return fail(ErrorKind::Error, "a NaN has no order");
    }
    numeric::compare(runtime, comparison, args[0], args[1])
}

/// An Integer if the root is one, or is too large for a Double to hold a fraction.
fn square_root(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    if operands::integer(runtime, args[0])? < 0 {
        return fail(ErrorKind::Error, "a negative Integer has no square root");
    }
    if let Some(root) = args[0].as_small().map(|small| (small as f64).sqrt()) {
        return Ok(if root.fract() == 0.0 {
            Value::wrapped(root as i64)
        } else {
            Value::double(root)
        });
    }
    let square = big(runtime, args[0])?;
    let root = square.sqrt();
    if root.bits() >= f64::MANTISSA_DIGITS.into() || &root * &root == square {
        return Ok(runtime.heap.new_integer(&root)?);
    }
    Ok(Value::double(double(runtime, args[0])?.sqrt()))
}

/// From 0 up to, but not including, the receiver.
fn at_random(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let limit = big(runtime, args[0])?;
    // Each `RandomState` has new keys.
    let magnitude = (limit.abs() * RandomState::new().hash_one(())) >> u64::BITS;
    Ok(runtime.heap.new_integer(&(limit.signum() * magnitude))?)
}

/// The low 32 bits in two's complement.
fn low_word(runtime: &Runtime, value: Value) -> Checked<u32> {
    match runtime.heap.large_integer_digits(value) {
        Some((true, digits)) => Ok(digits[0].wrapping_neg()),
        Some((false, digits)) => Ok(digits[0]),
        None => Ok(operands::integer(runtime, value)? as u32),
    }
}

fn as_string(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let text = match (args[0].as_small(), args[0].as_double()) {
        (Some(small), _) => small.to_string(),
        (_, Some(double)) => format!("{double:?}"),
        _ => big(runtime, args[0])?.to_string(),
    };
    Ok(runtime.heap.new_string(&text)?)
}

fn parse_integer(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let text = operands::text(runtime, args[1])?;
    match number_parser::parse_integer(&mut runtime.heap, text.trim(), 10)? {
        Value::NIL => fail(ErrorKind::Error, format!("'{text:.60}' is not an Integer")),
        number => Ok(number),
    }
}
