//! The heap verifier of debug builds. Each collection checks every pointer that it follows and
//! poisons every tile that it frees, so a missed root fails at once and not much later.

use super::page::{PAGE_BYTES, Page};
use super::{Header, Heap, MAX_TILE_WORDS, Object, WORD, tile_words};
use crate::value::{ClassId, Value};
use fxhash::{FxHashMap, FxHashSet};

/// As a header this has no class, and as a value it is an object at an unmapped address.
const POISON: u64 = Value::object_bits(0xDEAD_DEAD_0000);
// SAFETY: no object is made with it.
const POISONED_HEADER: Header = unsafe { Header::from_bits(POISON | ClassId::NONE.0 as u64) };

pub struct Verifier {
    /// Each page's first tile and tile size, by the page's number.
    pages: FxHashMap<usize, (usize, usize)>,
    large: FxHashSet<usize>,
}

impl Verifier {
    pub fn new(heap: &Heap) -> Self {
        let describe = |page: &Page| {
            let first = page.tiles().start;
            (first / PAGE_BYTES, (first, page.tile_bytes()))
        };
        Self {
            pages: heap.classes.iter().flat_map(|class| &class.used).map(describe).collect(),
            large: heap.large.iter().map(|block| block.tile() as usize).collect(),
        }
    }

    /// Panics unless `value` points at a whole, unfreed object in a tile of the right size.
    pub fn check(&self, value: Value) {
        let address = value.address();
        let tile_bytes = self.pages.get(&(address / PAGE_BYTES)).map(|&(first, tile_bytes)| {
            assert!(
                address >= first && (address - first).is_multiple_of(tile_bytes),
                "{value:?} is no tile"
            );
            tile_bytes
        });
        assert!(tile_bytes.is_some() || self.large.contains(&address), "{value:?} is off the heap");
        // SAFETY: the address is that of a tile in memory that the heap owns.
        let object = unsafe { Object::of(value) };
        let header = object.header();
        assert_ne!(header, POISONED_HEADER, "{value:?} was freed");
        assert_eq!(value.is_large_integer(), header.class() == ClassId::LARGE_INTEGER);
        let words = header.words(object.length());
        let expected = (words <= MAX_TILE_WORDS).then(|| tile_words(words) * WORD);
        assert_eq!(tile_bytes, expected, "{value:?} does not fit its tile");
    }
}

impl Heap {
    pub(super) fn poison_free_tiles(&mut self) {
        for page in self.classes.iter().flat_map(|class| &class.used) {
            let mut from = 0;
            while let Some(free) = page.free_run(from) {
                from = free.end;
                // SAFETY: the run is of unmarked tiles, which nothing refers to.
                let words = unsafe {
                    std::slice::from_raw_parts_mut(free.start as *mut u64, free.len() / WORD)
                };
                words.fill(POISON);
                let headers = words.iter_mut().step_by(page.tile_bytes() / WORD);
                headers.for_each(|header| *header = POISONED_HEADER.bits());
            }
        }
    }
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;
    use std::time::Instant;

    fn collect(heap: &mut Heap, roots: &[Value]) {
        let mut marker = Heap::marker();
        marker.roots(roots.iter().copied());
        // SAFETY: a stale value is only given back to the verifier.
        unsafe { heap.collect(marker, &mut (), Instant::now()) }
    }

    #[test]
    #[should_panic(expected = "was freed")]
    fn a_missed_root_is_caught_by_the_next_collection() {
        let mut heap = Heap::new(1 << 20, false);
        let [kept, missed] = [(); 2].map(|()| heap.new_array(&[Value::NIL]).unwrap());
        collect(&mut heap, &[kept]);
        collect(&mut heap, &[kept, missed]);
    }
}
