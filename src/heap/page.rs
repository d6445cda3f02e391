//! The memory that objects live in: pages of equal tiles with their mark bits at the side, and
//! blocks of their own for large objects. All of it comes from mimalloc. The VM's own data does
//! not: mimalloc keeps memory apart for each size, and the optimiser's vectors pass through them
//! all.
//!
//! # Invariant
//!
//! A new page is uninitialised. `Heap::refill`, the only code that gets one, formats it before any
//! other use.

use super::object::{Object, WORD};
use mimalloc::MiMalloc;
use std::alloc::{GlobalAlloc, Layout};
use std::ops::Range;

pub const PAGE_BYTES: usize = 32 * 1024;
const MARK_WORDS: usize = PAGE_BYTES / WORD / 64;
const FIRST_TILE: usize = size_of::<PageHeader>();

#[repr(C)]
struct PageHeader {
    /// One bit for each word of the page, set where a reachable object starts.
    marks: [u64; MARK_WORDS],
    tile_bytes: usize,
}

/// A page is aligned to its size, so that an object's address leads to its mark bit.
pub struct Page(*mut PageHeader);

impl Page {
    const LAYOUT: Layout = match Layout::from_size_align(PAGE_BYTES, PAGE_BYTES) {
        Ok(layout) => layout,
        Err(_) => panic!("the page size is a power of two"),
    };

    pub fn new() -> Option<Self> {
        // SAFETY: the layout is not empty.
        let memory = unsafe { MiMalloc.alloc(Self::LAYOUT) };
        (!memory.is_null()).then(|| Self(memory.cast()))
    }

    /// Divides an unused page into free tiles.
    pub fn format(&mut self, tile_bytes: usize) {
        // SAFETY: the page is ours, and larger than its header.
        unsafe { self.0.write(PageHeader { marks: [0; MARK_WORDS], tile_bytes }) }
    }

    fn header(&self) -> &PageHeader {
        // SAFETY: pages are formatted before any other use.
        unsafe { &*self.0 }
    }

    pub fn tile_bytes(&self) -> usize {
        self.header().tile_bytes
    }

    /// The addresses that the tiles cover.
    pub fn tiles(&self) -> Range<usize> {
        let first = self.0 as usize + FIRST_TILE;
        first..first + (PAGE_BYTES - FIRST_TILE) / self.tile_bytes() * self.tile_bytes()
    }

    pub fn clear_marks(&mut self) {
        self.format(self.tile_bytes());
    }

    pub fn marked_bytes(&self) -> usize {
        let marked: u32 = self.header().marks.iter().map(|word| word.count_ones()).sum();
        marked as usize * self.tile_bytes()
    }

    /// The first run of unmarked tiles at or after the tile at `from`. This is the whole of the
    /// sweep: it reads mark bits only, and never touches a dead object.
    pub fn free_run(&self, from: usize) -> Option<Range<usize>> {
        let tiles = self.tiles();
        let mut start = from.max(tiles.start);
        while start < tiles.end {
            let end = self.next_marked(start).unwrap_or(tiles.end);
            if start < end {
                return Some(start..end);
            }
            start += self.tile_bytes();
        }
        None
    }

    fn next_marked(&self, from: usize) -> Option<usize> {
        let marks = &self.header().marks;
        let bit = (from - self.0 as usize) / WORD;
        let mut index = bit / 64;
        let mut word = marks[index] & u64::MAX << (bit % 64);
        while word == 0 {
            index += 1;
            word = *marks.get(index)?;
        }
        Some(self.0 as usize + (index * 64 + word.trailing_zeros() as usize) * WORD)
    }

    /// Marks an object, and tells whether it was unmarked.
    ///
    /// # Safety
    /// The object lies in a page.
    #[inline(always)]
    pub unsafe fn mark(object: Object) -> bool {
        let page = (object.address() & !(PAGE_BYTES - 1)) as *mut PageHeader;
        let bit = object.address() % PAGE_BYTES / WORD;
        // SAFETY: rounding down an address inside a page gives that page's header.
        let word = unsafe { &mut (*page).marks[bit / 64] };
        let before = *word;
        *word |= 1 << (bit % 64);
        before != *word
    }

    /// # Safety
    /// The object lies in a page.
    pub unsafe fn has_mark(object: Object) -> bool {
        let page = (object.address() & !(PAGE_BYTES - 1)) as *const PageHeader;
        let bit = object.address() % PAGE_BYTES / WORD;
        // SAFETY: as in `mark`.
        unsafe { (*page).marks[bit / 64] >> (bit % 64) & 1 != 0 }
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        // SAFETY: allocated in `new` with this layout.
        unsafe { MiMalloc.dealloc(self.0.cast(), Self::LAYOUT) }
    }
}

/// The memory of one large object, after a word that holds its mark.
pub struct LargeBlock {
    mark: *mut u64,
    layout: Layout,
}

impl LargeBlock {
    pub fn new(words: usize) -> Option<Self> {
        let layout = Layout::array::<u64>(words.checked_add(1)?).ok()?;
        // SAFETY: the layout is not empty.
        let mark = unsafe { MiMalloc.alloc(layout) }.cast::<u64>();
        let mut block = (!mark.is_null()).then(|| Self { mark, layout })?;
        block.clear_mark();
        Some(block)
    }

    pub fn tile(&self) -> *mut u8 {
        self.mark.wrapping_add(1).cast()
    }

    pub fn bytes(&self) -> usize {
        self.layout.size()
    }

    pub fn clear_mark(&mut self) {
        // SAFETY: the block is ours, and starts with its mark.
        unsafe { self.mark.write(0) }
    }

    pub fn is_marked(&self) -> bool {
        // SAFETY: as above.
        unsafe { *self.mark != 0 }
    }

    /// Marks an object, and tells whether it was unmarked.
    ///
    /// # Safety
    /// The object lies in a large block.
    pub unsafe fn mark(object: Object) -> bool {
        // SAFETY: the mark is the word before the object.
        unsafe { (object.address() as *mut u64).sub(1).replace(1) == 0 }
    }

    /// # Safety
    /// The object lies in a large block.
    pub unsafe fn has_mark(object: Object) -> bool {
        // SAFETY: as in `mark`.
        unsafe { *(object.address() as *const u64).sub(1) != 0 }
    }
}

impl Drop for LargeBlock {
    fn drop(&mut self) {
        // SAFETY: allocated in `new` with this layout.
        unsafe { MiMalloc.dealloc(self.mark.cast(), self.layout) }
    }
}
