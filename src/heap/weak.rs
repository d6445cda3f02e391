//! Objects whose elements do not keep anything alive.
//!
//! The marker knows nothing of them. While it runs, each is disguised as an object of words of the
//! same size, so only its named fields are scanned.

use super::collect::is_marked;
use super::{Format, Header, Heap, Marker, Object, WORD};
use crate::value::Value;
use fxhash::FxHashMap;

/// By their addresses, counted in words.
pub(super) type WeakObjects = FxHashMap<usize, Object>;

/// Weak objects in disguise, each with its own header and length.
pub(super) struct Disguised(Vec<(Object, Header, usize)>);

impl Heap {
    /// Does nothing to an object whose elements are not values.
    pub fn set_weak(&mut self, value: Value, is_weak: bool) {
        if is_weak && self.elements::<Value>(value).is_some() {
            // SAFETY: it has elements, so it is an object. It is forgotten when it is freed.
            self.weak.insert(value.address() / WORD, unsafe { Object::of(value) });
        } else if self.is_weak(value) {
            self.weak.remove(&(value.address() / WORD));
        }
    }

    pub fn is_weak(&self, value: Value) -> bool {
        value.is_object() && self.weak.contains_key(&(value.address() / WORD))
    }

    pub fn has_weak_objects(&self) -> bool {
        !self.weak.is_empty()
    }

    /// # Safety
    /// Nothing but the marker looks at the heap until the answer is given to `clear_weak_elements`.
    #[cold]
    pub(super) unsafe fn disguise_weak_objects(&self, marker: &mut Marker) -> Disguised {
        let disguise = |&object: &Object| {
            let (header, length) = (object.header(), object.length());
            // SAFETY: a value is two words, so the size stays the same. A weak object that has died
            // since the last collection still has its elements, which have not been freed either.
            unsafe {
                // A large integer has no identity that could die.
                let elements = std::slice::from_raw_parts(object.elements::<Value>(), length);
                marker.roots(elements.iter().copied().filter(|it| it.is_large_integer()));
                object.set_header(Header::unchecked(
                    header.class(),
                    Format::Words,
                    header.fields(),
                ));
                *object.slot(header.fields()) = Value::count(2 * length);
            }
            (object, header, length)
        };
        Disguised(self.weak.values().map(disguise).collect())
    }

    /// Once all is marked, and before anything is freed.
    #[cold]
    pub(super) fn clear_weak_elements(&mut self, disguised: Disguised) {
        for (object, header, length) in disguised.0 {
            // SAFETY: the object gets back what it had, and no element has been freed yet.
            unsafe {
                object.set_header(header);
                *object.slot(header.fields()) = Value::count(length);
                for element in (0..length).map(|index| object.elements::<Value>().add(index)) {
                    if (*element).is_object() && !is_marked(Object::of(*element)) {
                        *element = Value::NIL;
                    }
                }
            }
        }
        self.forget_dead_weak_objects();
    }

    pub(super) fn forget_dead_weak_objects(&mut self) {
        self.weak.retain(|_, object| is_marked(*object));
    }
}
