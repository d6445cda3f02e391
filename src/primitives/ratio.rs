//! Exact fractions, for the operations that would go wrong if they rounded along the way. Every
//! finite number is one, and the result is rounded once, at the end.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::float::FloatCore;
use num_traits::{Signed, ToPrimitive, Zero};

/// Whether a result is a Float or a Double.
#[derive(Clone, Copy, PartialEq)]
pub enum Precision {
    Single,
    Double,
}

impl Precision {
    /// The number of significant bits.
    pub fn digits(self) -> i64 {
        match self {
            Self::Single => f32::MANTISSA_DIGITS.into(),
            Self::Double => f64::MANTISSA_DIGITS.into(),
        }
    }

    /// The power of two that is the least positive number.
    fn least_exponent(self) -> i64 {
        match self {
            Self::Single => i64::from(f32::MIN_EXP) - self.digits(),
            Self::Double => i64::from(f64::MIN_EXP) - self.digits(),
        }
    }
}

/// Which whole number stands for a quotient.
#[derive(Clone, Copy, PartialEq)]
pub enum Rounding {
    TowardZero,
    Down,
    Up,
    /// Takes a half away from zero.
    Nearest,
}

impl Rounding {
    /// Whether a quotient that is not whole goes away from zero.
    pub fn goes_outward(self, is_negative: bool, has_half_left: bool) -> bool {
        match self {
            Self::TowardZero => false,
            Self::Down => is_negative,
            Self::Up => !is_negative,
            Self::Nearest => has_half_left,
        }
    }
}

/// Never reduced: it lives for a few operations only, and a common divisor costs more than they do.
#[derive(Clone)]
pub struct Ratio {
    numerator: BigInt,
    /// Positive.
    denominator: BigInt,
}

impl From<BigInt> for Ratio {
    fn from(numerator: BigInt) -> Self {
        Self { numerator, denominator: 1.into() }
    }
}

impl Ratio {
    /// `None` for an infinity or a NaN.
    pub fn of(number: f64) -> Option<Self> {
        let (mantissa, exponent, sign) = number.integer_decode();
        let whole = Self::from(BigInt::from(mantissa) * sign);
        number.is_finite().then(|| whole.shifted(exponent.into()))
    }

    pub fn plus(&self, other: &Self) -> Self {
        let numerator = &self.numerator * &other.denominator + &other.numerator * &self.denominator;
        Self { numerator, denominator: &self.denominator * &other.denominator }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&Self { numerator: -&other.numerator, denominator: other.denominator.clone() })
    }

    pub fn times(&self, other: &Self) -> Self {
        let numerator = &self.numerator * &other.numerator;
        Self { numerator, denominator: &self.denominator * &other.denominator }
    }

    /// For a divisor that is not zero.
    pub fn over(&self, divisor: &Self) -> Self {
        let numerator = &divisor.denominator * divisor.numerator.signum();
        self.times(&Self { numerator, denominator: divisor.numerator.abs() })
    }

    pub fn rounded(&self, rounding: Rounding) -> BigInt {
        let (whole, rest) = self.numerator.div_rem(&self.denominator);
        let has_half_left = rest.abs() * 2 >= self.denominator;
        let goes_outward = rounding.goes_outward(rest.is_negative(), has_half_left);
        if goes_outward { whole + rest.signum() } else { whole }
    }

    /// The nearest number that has so many significant bits; of two, the even one.
    pub fn nearest(&self, precision: Precision) -> f64 {
        if self.numerator.is_zero() {
            return 0.0;
        }
        let estimate = self.numerator.bits() as i64 - self.denominator.bits() as i64;
        let is_below = self.clone().shifted(-estimate).rounded(Rounding::TowardZero).is_zero();
        let bits = estimate + i64::from(!is_below);
        let last_place = (bits - precision.digits()).max(precision.least_exponent());
        let Self { numerator, denominator } = self.clone().shifted(-last_place);
        let (whole, rest) = numerator.abs().div_rem(&denominator);
        let goes_up = rest * 2 + u8::from(whole.is_odd()) > denominator;
        let mantissa = (whole + u8::from(goes_up)).to_f64().unwrap_or(f64::INFINITY);
        times_power_of_two(if numerator.is_negative() { -mantissa } else { mantissa }, last_place)
    }

    /// Multiplied by two to this power.
    fn shifted(mut self, count: i64) -> Self {
        let side = if count < 0 { &mut self.denominator } else { &mut self.numerator };
        *side <<= count.unsigned_abs();
        self
    }
}

/// In two steps, since the power alone may be out of range where the product is not.
pub fn times_power_of_two(number: f64, exponent: i64) -> f64 {
    let exponent = exponent.clamp(-2000, 2000) as i32;
    number * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2)
}
