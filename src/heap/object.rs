//! The layout of a heap object: one header word, the named fields, then any indexed part.
//!
//! ```text
//! fixed     [header][field]...
//! indexed   [header][field]...[length][element]...     elements are values, words or bytes
//! ```
//!
//! The length is a boxed integer, so the collector scans fields, length and values as one run.

use crate::value::{ClassId, Value};

pub const WORD: usize = size_of::<Value>();
pub const MAX_FIELDS: usize = (1 << FIELD_BITS) - 1;

const FIELD_BITS: u16 = 12;
const READ_ONLY: u16 = 1 << 14;
const NEGATIVE: u16 = 1 << 15;

/// What follows an object's named fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Fixed,
    Values,
    /// 32 bits each: a string's code points, a WordArray's words, a large integer's digits.
    Words,
    Bytes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(8))]
pub struct Header {
    pub class: ClassId,
    /// The number of fields, the format above it, then the flags.
    shape: u16,
    /// The identity hash: 0 until it is asked for.
    pub hash: u32,
}

impl Header {
    pub const fn new(class: ClassId, format: Format, fields: usize) -> Self {
        assert!(fields <= MAX_FIELDS);
        Self { class, shape: fields as u16 | (format as u16) << FIELD_BITS, hash: 0 }
    }

    pub const fn fields(self) -> usize {
        self.shape as usize & MAX_FIELDS
    }

    pub const fn format(self) -> Format {
        match self.shape >> FIELD_BITS & 3 {
            0 => Format::Fixed,
            1 => Format::Values,
            2 => Format::Words,
            _ => Format::Bytes,
        }
    }

    pub const fn is_read_only(self) -> bool {
        self.shape & READ_ONLY != 0
    }

    pub const fn read_only(self) -> Self {
        Self { shape: self.shape | READ_ONLY, ..self }
    }

    /// The sign of a large integer.
    pub const fn is_negative(self) -> bool {
        self.shape & NEGATIVE != 0
    }

    pub const fn negative(self) -> Self {
        Self { shape: self.shape | NEGATIVE, ..self }
    }

    /// The size in words, header included, of such an object with `length` elements.
    pub const fn words(self, length: usize) -> usize {
        1 + self.fields()
            + match self.format() {
                Format::Fixed => 0,
                Format::Values => 1 + length,
                Format::Words => 1 + length.div_ceil(2),
                Format::Bytes => 1 + length.div_ceil(WORD),
            }
    }

    pub const fn bits(self) -> u64 {
        self.class.0 as u64 | (self.shape as u64) << 16 | (self.hash as u64) << 32
    }

    pub const fn from_bits(bits: u64) -> Self {
        Self { class: ClassId(bits as u16), shape: (bits >> 16) as u16, hash: (bits >> 32) as u32 }
    }
}

/// A pointer to a live object. Holding one across a collection that cannot reach it is a bug.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Object(*mut Header);

impl Object {
    /// # Safety
    /// `value` is on the heap and has been reachable since it was allocated.
    #[inline(always)]
    pub unsafe fn of(value: Value) -> Self {
        debug_assert!(value.is_on_heap());
        Self(value.address() as *mut Header)
    }

    /// # Safety
    /// `tile` is unused, and large enough for the object. The caller fills in the rest of it
    /// before the next collection.
    #[inline(always)]
    pub unsafe fn create(tile: *mut u8, header: Header) -> Self {
        let object = Self(tile.cast());
        object.set_header(header);
        object
    }

    #[inline(always)]
    pub fn value(self) -> Value {
        Value::object(self.address())
    }

    #[inline(always)]
    pub fn address(self) -> usize {
        self.0 as usize
    }

    #[inline(always)]
    pub fn header(self) -> Header {
        // SAFETY: the object is live.
        unsafe { *self.0 }
    }

    #[inline(always)]
    pub fn set_header(self, header: Header) {
        // SAFETY: the object is live, and no reference to a header is ever made.
        unsafe { *self.0 = header }
    }

    /// Whether the class, format and flags are all those of `header`, in one comparison.
    #[inline(always)]
    pub fn has_shape(self, header: Header) -> bool {
        // SAFETY: the object is live, and both reads are of a header's first half.
        unsafe { *self.0.cast::<u32>() == *(&raw const header).cast::<u32>() }
    }

    /// The address of the `index`th word after the header.
    #[inline(always)]
    pub fn slot(self, index: usize) -> *mut Value {
        self.0.cast::<Value>().wrapping_add(1 + index)
    }

    /// The number of indexed elements.
    #[inline(always)]
    pub fn length(self) -> usize {
        let header = self.header();
        if header.format() == Format::Fixed {
            return 0;
        }
        // SAFETY: an indexed object has its length after its fields.
        unsafe { *self.slot(header.fields()) }.address()
    }

    /// The address of the first indexed element.
    #[inline(always)]
    pub fn elements<T>(self) -> *mut T {
        self.slot(self.header().fields() + 1).cast()
    }
}

impl Value {
    /// The class that sends to this value are looked up in.
    #[inline(always)]
    pub fn class(self) -> ClassId {
        if self.is_object() {
            // SAFETY: only the heap makes object values, and the VM keeps them reachable.
            unsafe { Object::of(self) }.header().class
        } else {
            std::hint::cold_path();
            self.tagged_class()
        }
    }
}
