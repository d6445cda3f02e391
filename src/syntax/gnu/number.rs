//! GNU Smalltalk's numbers: `16r-1F.8`, `1_000`, the precisions `e`, `d` and `q`, and `1.50s2`.

use crate::bytecode::limits::{MAX_INTEGER_EXPONENT, MAX_NUMBER_LENGTH};
use crate::syntax::ast::Literal;
use crate::syntax::number::integer_literal;
use bumpalo::Bump;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// A number token, cut up.
struct Parts<'t> {
    radix: u32,
    /// A minus may follow the radix.
    is_negative: bool,
    whole: &'t [u8],
    fraction: &'t [u8],
    /// `e`, `d`, `q` or `s`, and the signed digits after it, if any.
    suffix: Option<(u8, &'t [u8])>,
    length: usize,
}

/// How many bytes are digits, or underscores between them. Lower case is left for suffixes and
/// selectors.
fn count_digits(text: &[u8], radix: u32) -> usize {
    let is_digit = |at: usize| {
        text.get(at).is_some_and(|&it| !it.is_ascii_lowercase() && char::from(it).is_digit(radix))
    };
    let belongs = |&at: &usize| is_digit(at) || at > 0 && text[at] == b'_' && is_digit(at + 1);
    (0..text.len()).take_while(belongs).count()
}

fn cut(text: &[u8]) -> Parts<'_> {
    let (mut start, mut end) = (0, count_digits(text, 10));
    let (mut radix, mut is_negative) = (10, false);
    if text.get(end) == Some(&b'r')
        && let Some(base @ 2..=36) =
            str::from_utf8(&text[..end]).ok().and_then(|it| it.parse().ok())
    {
        let has_minus = text.get(end + 1) == Some(&b'-');
        let first = end + 1 + usize::from(has_minus);
        if let count @ 1.. = count_digits(&text[first..], base) {
            (radix, is_negative, start, end) = (base, has_minus, first, first + count);
        }
    }
    let whole = &text[start..end];
    let fraction = match &text[end..] {
        [b'.', rest @ ..] => &rest[..count_digits(rest, radix)],
        _ => &[],
    };
    end += fraction.len() + usize::from(!fraction.is_empty());
    let suffix = match &text[end..] {
        [_, next, ..] if next.is_ascii_alphabetic() || *next == b':' => None,
        [letter @ (b'e' | b'd' | b'q' | b's'), rest @ ..] => {
            let sign = usize::from(*letter != b's' && matches!(rest, [b'-', b'0'..=b'9', ..]));
            Some((*letter, &rest[..sign + count_digits(&rest[sign..], 10)]))
        }
        _ => None,
    };
    let length = end + suffix.map_or(0, |(_, digits)| 1 + digits.len());
    Parts { radix, is_negative, whole, fraction, suffix, length }
}

pub fn length(text: &[u8]) -> usize {
    cut(text).length
}

fn without_underscores(digits: &[u8]) -> String {
    digits.iter().filter(|&&digit| digit != b'_').map(|&digit| char::from(digit)).collect()
}

impl Parts<'_> {
    fn checked(text: &str) -> Result<Parts<'_>, String> {
        if text.len() > MAX_NUMBER_LENGTH {
            return Err(format!("number too long (the limit is {MAX_NUMBER_LENGTH} characters)"));
        }
        Ok(cut(text.as_bytes()))
    }

    /// All the digits without the point, and how many of them follow it.
    fn digits(&self) -> (String, u32) {
        let fraction = without_underscores(self.fraction);
        (without_underscores(self.whole) + &fraction, fraction.len() as u32)
    }

    fn integer(&self, digits: &str, is_negative: bool) -> BigInt {
        let magnitude = BigInt::parse_bytes(digits.as_bytes(), self.radix).unwrap_or_default();
        if is_negative == self.is_negative { magnitude } else { -magnitude }
    }
}

/// For any number but a scaled decimal. One that is too large for its precision is infinite.
pub fn value<'a>(text: &str, is_negative: bool, arena: &'a Bump) -> Result<Literal<'a>, String> {
    if let Ok(small) = text.parse::<i32>() {
        return Ok(Literal::Integer(if is_negative { -small } else { small }));
    }
    let parts = Parts::checked(text)?;
    let (digits, places) = parts.digits();
    if places == 0 && parts.suffix.is_none() {
        return Ok(integer_literal(&parts.integer(&digits, is_negative), arena));
    }
    let (letter, exponent) = parts.suffix.unwrap_or((b'd', &[]));
    let exponent: f64 = without_underscores(exponent).parse().unwrap_or(0.0);
    let exponent = (exponent as i32).saturating_sub(places as i32);
    let sign = if is_negative == parts.is_negative { "" } else { "-" };
    let decimal = if parts.radix == 10 {
        format!("{sign}{digits}e{exponent}")
    } else {
        let mantissa = parts.integer(&digits, false).magnitude().to_f64().unwrap_or(f64::INFINITY);
        // In two steps, since the whole power may be out of range where the product is not.
        let [low, high] =
            [exponent / 2, exponent - exponent / 2].map(|it| f64::from(parts.radix).powi(it));
        format!("{sign}{:e}", if mantissa == 0.0 { 0.0 } else { mantissa * low * high })
    };
    let malformed = |_| "this number is out of range".to_owned();
    Ok(match letter {
        b'e' => Literal::Float(decimal.parse::<f32>().map_err(malformed)?.to_bits()),
        _ => Literal::Double(decimal.parse::<f64>().map_err(malformed)?.to_bits()),
    })
}

/// Whether a number has the precision `q`.
pub fn is_extended(text: &str) -> bool {
    text.contains('q') && matches!(cut(text.as_bytes()).suffix, Some((b'q', _)))
}

/// The numerator, denominator and scale of a scaled decimal. `None` for any other number.
pub fn scaled(text: &str, is_negative: bool) -> Result<Option<[BigInt; 3]>, String> {
    let parts = Parts::checked(text)?;
    let Some((b's', scale)) = parts.suffix else { return Ok(None) };
    let (digits, places) = parts.digits();
    let scale = match without_underscores(scale).parse() {
        _ if scale.is_empty() => places,
        Ok(scale @ ..=MAX_INTEGER_EXPONENT) => scale,
        _ => return Err(format!("scale too large (the limit is {MAX_INTEGER_EXPONENT})")),
    };
    let denominator = BigInt::from(parts.radix).pow(places);
    Ok(Some([parts.integer(&digits, is_negative), denominator, scale.into()]))
}
