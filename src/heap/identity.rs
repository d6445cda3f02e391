//! Changes to what an object is, which leave references to it as they are.

use super::{Format, Header, Heap, Object, OutOfMemory};
use crate::value::Value;

impl Heap {
    /// Exchanges the contents of two objects, if they are of one class and size. Each identity hash
    /// stays where it is, with the references.
    pub fn swap_contents(&mut self, a: Value, b: Value) -> bool {
        let size = |it: Value| Some((self.header(it)?.for_copy(), self.length(it)));
        let Some((header, length)) = size(a).filter(|&it| Some(it) == size(b)) else {
            return false;
        };
        if a != b {
            // SAFETY: they are two objects that programs may look into, with the same layout.
            unsafe {
                let count = header.words(length.unwrap_or(0)) - 1;
                std::ptr::swap_nonoverlapping(Object::of(a).slot(0), Object::of(b).slot(0), count);
            }
            let are_weak = [a, b].map(|it| self.is_weak(it));
            self.set_weak(a, are_weak[1]);
            self.set_weak(b, are_weak[0]);
        }
        true
    }

    /// A new object with the identity hash and the flags of an old one, and nil in its fields. It
    /// has the old one's elements too, if they are of the same kind.
    pub fn successor(&mut self, old: Value, header: Header) -> Result<Value, OutOfMemory> {
        let before = self.header(old).filter(|it| it.format() == header.format());
        let length = before.and_then(|_| self.length(old)).unwrap_or(0);
        let new = match before.map(Header::format) {
            Some(Format::Text) => self.copy_text(header, old, 0..length, length)?,
            _ => self.new_object(header, length)?,
        };
        match header.format() {
            Format::Words => self.copy_elements::<u32>((new, 0), (old, 0), length),
            Format::Bytes => self.copy_elements::<u8>((new, 0), (old, 0), length),
            Format::Values => self.copy_elements::<Value>((new, 0), (old, 0), length),
            Format::Fixed | Format::Text => None,
        };
        self.set_identity_hash(new, self.assigned_hash(old));
        self.set_weak(new, self.is_weak(old));
        if self.header(old).is_some_and(Header::is_read_only) {
            self.make_read_only(new);
        }
        Ok(new)
    }

    pub fn make_writable(&mut self, value: Value) {
        if let Some(header) = self.header(value) {
            let mut writable = header.for_copy();
            writable.hash = header.hash;
            // SAFETY: it has a header, so it is an object, and only a flag changes.
            unsafe { Object::of(value).set_header(writable) };
        }
    }
}
