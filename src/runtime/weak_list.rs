//! A list of things that others own, for finding those that are still alive.

use std::rc::{Rc, Weak};

pub struct WeakList<T>(Vec<Weak<T>>);

impl<T> Default for WeakList<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> WeakList<T> {
    /// The item is in the list for as long as the answer, or a clone of it, is alive.
    pub fn add(&mut self, item: T) -> Rc<T> {
        // Leaving room for as many again makes the pruning a constant for each item.
        if self.0.len() == self.0.capacity() {
            self.0.retain(|weak| weak.strong_count() > 0);
            self.0.reserve(self.0.len());
        }
        let item = Rc::new(item);
        self.0.push(Rc::downgrade(&item));
        item
    }

    pub fn iter(&self) -> impl Iterator<Item = Rc<T>> {
        self.0.iter().filter_map(Weak::upgrade)
    }
}
