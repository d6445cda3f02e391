//! The layout of a heap object: one header word, the named fields, then any indexed part.
//!
//! ```text
//! fixed     [header][field]...
//! indexed   [header][field]...[length][element]...     elements are values, words or bytes
//! ```
//!
//! The length is a boxed integer, so the collector scans fields, length and values as one run.
//! Strings are indexed too, in the two forms that `strings.rs` describes.

use crate::value::{ClassId, Value};

pub const WORD: usize = size_of::<Value>();
pub const MAX_FIELDS: usize = (1 << FIELD_BITS) - 1;

const FIELD_BITS: u16 = 12;
/// Three bits: a [`Format`], or for text a [`Width`].
const FORMAT: u16 = 7 << FIELD_BITS;
const READ_ONLY: u16 = 1 << 15;
/// Nothing asks whether a large integer is read-only, so its sign has the same bit.
const NEGATIVE: u16 = READ_ONLY;

/// What follows an object's named fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Fixed,
    Values,
    /// 32 bits each: a WordArray's words, a large integer's digits.
    Words,
    Bytes,
    /// The characters of a String or a Symbol, which are read as a [`super::Text`].
    Text,
}

/// How an object of [`Format::Text`] holds its characters.
#[derive(Clone, Copy)]
pub(super) enum Width {
    Narrow = Format::Text as isize,
    /// In a body, and the object has room only for the pointer to that.
    Wide,
    /// In a body, but the object was made narrow and still has that size.
    Widened,
}

/// An object's first word. Safe code can only get one whose layout suits its class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(8))]
pub struct Header {
    class: ClassId,
    /// The number of fields, the format above it, then the flags.
    shape: u16,
    /// The identity hash: 0 until it is asked for.
    pub hash: u32,
}

impl Header {
    /// Panics for a class that only the VM makes instances of, and for a layout other than the one
    /// that the VM reads the class by. Bytes that passed for an Array would be forged references.
    #[inline]
    pub const fn new(class: ClassId, format: Format, fields: usize) -> Self {
        let is_reserved = class.0 < ClassId::RESERVED || class.0 == ClassId::NONE.0;
        let suits_class = !is_reserved
            || match class {
                ClassId::OBJECT | ClassId::CLASS | ClassId::METACLASS => true,
                ClassId::ARRAY => matches!((format, fields), (Format::Values, 0)),
                ClassId::STRING | ClassId::SYMBOL => matches!((format, fields), (Format::Text, 0)),
                ClassId::WORD_ARRAY => matches!((format, fields), (Format::Words, 0)),
                ClassId::BYTE_ARRAY => matches!((format, fields), (Format::Bytes, 0)),
                _ => false,
            };
        assert!(suits_class && fields <= MAX_FIELDS, "the class cannot have this layout");
        // SAFETY: just checked.
        unsafe { Self::unchecked(class, format, fields) }
    }

    /// # Safety
    /// There are at most [`MAX_FIELDS`], and every object that gets this header is filled in as the
    /// VM expects of its class. It is not given to code that could make any other.
    #[inline(always)]
    pub const unsafe fn unchecked(class: ClassId, format: Format, fields: usize) -> Self {
        Self { class, shape: fields as u16 | (format as u16) << FIELD_BITS, hash: 0 }
    }

    #[inline(always)]
    pub const fn class(self) -> ClassId {
        self.class
    }

    /// The same class and layout, with no flags and no hash.
    pub(super) const fn for_copy(self) -> Self {
        Self { class: self.class, shape: self.shape & !READ_ONLY, hash: 0 }
    }

    pub const fn fields(self) -> usize {
        self.shape as usize & MAX_FIELDS
    }

    #[inline(always)]
    pub const fn format(self) -> Format {
        match self.shape & FORMAT {
            bits if bits == (Format::Fixed as u16) << FIELD_BITS => Format::Fixed,
            bits if bits == (Format::Values as u16) << FIELD_BITS => Format::Values,
            bits if bits >= (Format::Text as u16) << FIELD_BITS => Format::Text,
            bits if bits == (Format::Words as u16) << FIELD_BITS => Format::Words,
            _ => Format::Bytes,
        }
    }

    /// Whether this is a string whose characters are in a body.
    #[inline(always)]
    pub const fn is_wide(self) -> bool {
        self.shape & FORMAT > (Width::Narrow as u16) << FIELD_BITS
    }

    #[inline(always)]
    pub(super) const fn with_width(self, width: Width) -> Self {
        Self { shape: self.shape & !FORMAT | (width as u16) << FIELD_BITS, ..self }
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

    pub(super) const fn negative(self) -> Self {
        Self { shape: self.shape | NEGATIVE, ..self }
    }

    /// The size in words, header included, of such an object with `length` elements.
    #[inline(always)]
    pub const fn words(self, length: usize) -> usize {
        1 + self.fields()
            + match self.format() {
                Format::Fixed => 0,
                Format::Values => 1 + length,
                Format::Words => 1 + length.div_ceil(2),
                Format::Text if self.shape & FORMAT == (Width::Wide as u16) << FIELD_BITS => 2,
                Format::Bytes | Format::Text => 1 + length.div_ceil(WORD),
            }
    }

    pub const fn bits(self) -> u64 {
        self.class.0 as u64 | (self.shape as u64) << 16 | (self.hash as u64) << 32
    }

    /// # Safety
    /// The bits came from [`Self::bits`], or no object is made with the answer.
    pub const unsafe fn from_bits(bits: u64) -> Self {
        Self { class: ClassId(bits as u16), shape: (bits >> 16) as u16, hash: (bits >> 32) as u32 }
    }
}

/// A pointer to a live object. Its methods are safe because making one is not.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Object(*mut Header);

impl Object {
    /// # Safety
    /// `value` is on the heap and is reachable from its allocation to the last use of the answer.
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
        // SAFETY: as the caller promises.
        unsafe { object.set_header(header) };
        object
    }

    #[inline(always)]
    pub fn value(self) -> Value {
        // SAFETY: the object is live.
        unsafe { Value::from_bits(Value::object_bits(self.address())) }
    }

    /// As [`Self::value`], for a large integer, whose references have a tag of their own.
    ///
    /// # Safety
    /// The object is one.
    #[inline(always)]
    pub(super) unsafe fn large_integer(self) -> Value {
        // SAFETY: as the caller promises.
        unsafe { Value::from_bits(Value::large_integer_bits(self.address())) }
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

    /// # Safety
    /// The header has the layout that the object was made with, and a class that suits its
    /// contents.
    #[inline(always)]
    pub unsafe fn set_header(self, header: Header) {
        // SAFETY: the object is live, and no reference to a header is ever made.
        unsafe { *self.0 = header }
    }

    /// Whether the class, format and flags are all those of `header`, in one comparison.
    #[inline(always)]
    pub fn has_shape(self, header: Header) -> bool {
        // SAFETY: the object is live, and both reads are of a header's first half.
        unsafe { *self.0.cast::<u32>() == *(&raw const header).cast::<u32>() }
    }

    /// As [`Self::has_shape`], for an object that may also be read-only.
    #[inline(always)]
    pub fn reads_as(self, header: Header) -> bool {
        let differences = (self.header().bits() ^ header.bits()) as u32;
        differences & !(u32::from(READ_ONLY) << 16) == 0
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
    /// The inverse of [`Self::bits`], and the one way to make a reference.
    ///
    /// # Safety
    /// If the bits have the tag of an object or a large integer, their address is that of a live
    /// one. An aligned address with no tag is harmless: it reads as a Double.
    #[inline(always)]
    pub const unsafe fn from_bits(bits: u64) -> Self {
        // SAFETY: a value is a transparent `u64`.
        unsafe { std::mem::transmute::<u64, Self>(bits) }
    }

    /// As [`Self::double`], without its test.
    ///
    /// # Safety
    /// The number is not a NaN, whose bits might be those of a reference.
    #[inline(always)]
    pub const unsafe fn ordered_double(number: f64) -> Self {
        // SAFETY: as the caller promises.
        unsafe { Self::from_bits(Self::double_bits(number)) }
    }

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_header_passes_other_contents_off_as_a_reserved_class() {
        for (class, format, fields) in [
            (ClassId::ARRAY, Format::Bytes, 0),
            (ClassId::ARRAY, Format::Values, 1),
            (ClassId::STRING, Format::Values, 0),
            (ClassId::STRING, Format::Bytes, 0),
            (ClassId::SYMBOL, Format::Fixed, 0),
            (ClassId::BYTE_ARRAY, Format::Values, 0),
            (ClassId::INTEGER, Format::Fixed, 0),
            (ClassId::LARGE_INTEGER, Format::Words, 0),
            (ClassId::CELL, Format::Fixed, 2),
            (ClassId::block(0), Format::Values, 0),
            (ClassId::NONE, Format::Fixed, 0),
        ] {
            let header = std::panic::catch_unwind(|| Header::new(class, format, fields));
            assert!(header.is_err(), "{class:?} as {format:?} with {fields} fields");
        }
    }
}
