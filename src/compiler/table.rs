//! The compiler's hash table.

use fxhash::FxHasher64;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

pub type Table<K, V> = HashMap<K, V, BuildHasherDefault<FoldedHasher>>;

/// Fx leaves the difference between names such as `item0001` and `item0002` in its high bits, while
/// the table picks a bucket by the low ones. Unfolded, generated programs compile in quadratic
/// time.
#[derive(Default)]
pub struct FoldedHasher(FxHasher64);

impl Hasher for FoldedHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.0.write(bytes);
    }

    fn finish(&self) -> u64 {
        let product = u128::from(self.0.finish()) * 0x9e37_79b9_7f4a_7c15;
        (product >> 64) as u64 ^ product as u64
    }
}
