//! The greatest common divisor of large integers, by Lehmer's method. The crate's binary one is
//! quadratic when one operand is much the larger, and several times slower when neither is.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// So many leading bits, and the factors that they give, can be added without overflow.
const LEADING_BITS: u64 = 62;

pub fn of_large(a: BigInt, b: BigInt) -> BigInt {
    let (mut a, mut b) = (a.abs(), b.abs());
    if a < b {
        std::mem::swap(&mut a, &mut b);
    }
    while !b.is_zero() {
        if let Some((x, y)) = a.to_u64().zip(b.to_u64()) {
            return x.gcd(&y).into();
        }
        let leading = |number: &BigInt| (number >> (a.bits() - LEADING_BITS)).to_i64().unwrap_or(0);
        (a, b) = match certain_steps(leading(&a), leading(&b)) {
            [_, 0, ..] => {
                let rest = a % &b;
                (b, rest)
            }
            [p, q, r, s] => (&a * p + &b * q, a * r + b * s),
        };
    }
    a
}

/// The matrix of those steps of Euclid's whose quotients the leading bits alone decide.
fn certain_steps(mut x: i64, mut y: i64) -> [i64; 4] {
    let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1];
    while y + r != 0 && y + s != 0 {
        let quotient = (x + p) / (y + r);
        if quotient != (x + q) / (y + s) {
            break;
        }
        (p, r) = (r, p - quotient * r);
        (q, s) = (s, q - quotient * s);
        (x, y) = (y, x - quotient * y);
    }
    [p, q, r, s]
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;
    use num_integer::Integer;

    #[test]
    fn agrees_with_the_binary_method() {
        let mut numbers = vec![BigInt::ZERO];
        for exponent in [1, 39, 40, 41, 64, 100, 333] {
            for base in [2, -3, 6, 10, 255] {
                let power = BigInt::from(base).pow(exponent);
                numbers.extend([&power - 1, &power * 1_000_003, power]);
            }
        }
        for a in &numbers {
            for b in &numbers {
                assert_eq!(super::of_large(a.clone(), b.clone()), a.gcd(b), "{a} and {b}");
            }
        }
    }
}
