//! The hash of text and of large numbers.

/// 30 well-mixed bits, so that a program can combine hashes without leaving the small integers.
#[inline]
pub fn hash_words(words: &[u32]) -> u32 {
    const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
    let step =
        |hash: u64, &word: &u32| (hash.rotate_left(26) ^ u64::from(word)).wrapping_mul(MULTIPLIER);
    (words.iter().fold(words.len() as u64, step) >> 34) as u32
}
