//! Whole quotients of Doubles, and their remainders. Rounding `x / y` will not do: `5 / 0.1` is
//! 50.0, though 0.1 is a little over a tenth and goes only 49 times.

use super::ratio::Rounding;

/// Below this, the error of two roundings is too small to hide which whole number is meant.
const LARGEST_QUICK_QUOTIENT: f64 = (1u64 << 50) as f64;

/// The exact quotient, rounded. `None` if it is not finite, or so large that it takes a `Ratio`.
pub fn quotient(x: f64, y: f64, rounding: Rounding) -> Option<f64> {
    let rest = remainder(x, y);
    let whole = ((x - rest) / y).round();
    let is_negative = (x < 0.0) != (y < 0.0);
    let goes_outward =
        rest != 0.0 && rounding.goes_outward(is_negative, 2.0 * rest.abs() >= y.abs());
    let step = if is_negative { -1.0 } else { 1.0 };
    (whole.abs() < LARGEST_QUICK_QUOTIENT).then_some(if goes_outward {
        whole + step
    } else {
        whole
    })
}

/// `x % y`, without its long division where the rounded quotient is the true one. The remainder is
/// then a Double, so a fused multiply-add gives it exactly; otherwise that comes out of range.
pub fn remainder(x: f64, y: f64) -> f64 {
    let (dividend, divisor) = (x.abs(), y.abs());
    let quotient = ((dividend / divisor) as i64).min(1 << f64::MANTISSA_DIGITS);
    let rest = (-quotient as f64).mul_add(divisor, dividend);
    if (0.0..divisor).contains(&rest) { rest.copysign(x) } else { x % y }
}

/// The remainder that takes the divisor's sign.
pub fn floor_modulo(x: f64, y: f64) -> f64 {
    let rest = remainder(x, y);
    if rest != 0.0 && (rest < 0.0) != (y < 0.0) { rest + y } else { rest.copysign(y) }
}

#[cfg(test)]
mod tests {
    use super::remainder;

    #[test]
    fn the_quick_remainder_is_the_exact_one() {
        let edges = [0.0, 5e-324, 1e-310, 0.1, 0.3, 1.0, 3.0, 9007199254740993.0, 1e300, f64::MAX];
        let mut numbers = vec![f64::INFINITY, f64::NAN];
        for base in edges {
            for multiple in [1.0, 3.0, 10.0, 12_345.0, 4503599627370497.0, 1e17] {
                let near: f64 = base * multiple;
                numbers.extend([near.next_down(), near, near.next_up(), -near]);
            }
        }
        for (x, y) in numbers.iter().flat_map(|&x| numbers.iter().map(move |&y| (x, y))) {
            let (quick, exact) = (remainder(x, y), x % y);
            assert!(
                quick.to_bits() == exact.to_bits() || quick.is_nan() && exact.is_nan(),
                "{x} % {y}"
            );
        }
    }
}
