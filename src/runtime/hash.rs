//! The hash of text and of large numbers.

use crate::heap::Text;

/// 30 well-mixed bits, so that a program can combine hashes without leaving the small integers.
#[inline]
pub fn hash_words<T: Copy + Into<u32>>(words: &[T]) -> u32 {
    const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
    let step = |hash: u64, &word: &T| {
        (hash.rotate_left(26) ^ u64::from(word.into())).wrapping_mul(MULTIPLIER)
    };
    (words.iter().fold(words.len() as u64, step) >> 34) as u32
}

/// The same for both forms of a text.
#[inline(always)]
pub fn hash_text(text: Text) -> u32 {
    match text {
        Text::Narrow(bytes) => hash_words(bytes),
        Text::Wide(codes) => hash_wide_text(codes),
    }
}

#[inline(never)]
fn hash_wide_text(codes: &[u32]) -> u32 {
    hash_words(codes)
}
