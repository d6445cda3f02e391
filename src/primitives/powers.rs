//! Powers of numbers of any size.

use super::numeric::{self, big, check_bits, double, is_integer, natural, widest};
use crate::runtime::{Outcome, Runtime};
use crate::value::Value;
use num_integer::Integer;
use num_traits::ToPrimitive;

pub fn power(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (base, exponent) = (double(runtime, args[0])?, double(runtime, args[1])?);
    if base == 0.0 && exponent < 0.0 {
        numeric::zero_divide()
    } else if is_integer(args[0]) && is_integer(args[1]) && exponent >= 0.0 {
        integer_power(runtime, args[0], args[1])
    } else {
        Ok(widest(args, base.powf(exponent)))
    }
}

/// For an exponent that is not negative.
fn integer_power(runtime: &mut Runtime, base: Value, exponent: Value) -> Outcome {
    let small = base.as_small().zip(exponent.as_small().and_then(|small| small.to_u32()));
    if let Some(result) = small.and_then(|(base, exponent)| i128::from(base).checked_pow(exponent))
    {
        return Ok(runtime.heap.new_i128(result)?);
    }
    let (number, exponent) = (big(runtime, base)?, natural(runtime, exponent)?);
    // Beyond this only -1, 0 and 1 have powers, and those depend only on the exponent's parity.
    let exponent = exponent.to_u32().unwrap_or(u32::MAX - u32::from(exponent.is_even()));
    let bits = numeric::double(runtime, base)?.abs().log2().min(number.bits() as f64);
    check_bits((bits * f64::from(exponent)) as u64)?;
    Ok(runtime.heap.new_integer(&number.pow(exponent))?)
}
