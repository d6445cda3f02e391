//! Storage for what threaded code points at. Nothing in an arena moves or is freed before it is.

use std::any::Any;
use std::ops::Deref;
use std::rc::Rc;

#[derive(Default)]
pub struct Arena(Vec<Rc<dyn Any>>);

/// A pointer that does not keep its target alive, so that copying one costs nothing. A routine
/// lasts as long as its method. Code, with all that is in its arena, lasts until a collection
/// finds that no frame runs it and none can start to.
pub struct Unowned<T>(*const T);

impl Arena {
    pub fn keep<T: 'static>(&mut self, value: T) -> Unowned<T> {
        let kept = Rc::new(value);
        let unowned = Unowned::to(&kept);
        self.0.push(kept);
        unowned
    }
}

impl<T> Unowned<T> {
    pub(super) fn to(kept: &Rc<T>) -> Self {
        Self(Rc::as_ptr(kept))
    }

    pub fn bits(self) -> u64 {
        self.0 as u64
    }

    /// # Safety
    /// `bits` came from [`Self::bits`] of the same type, and the target has not been freed.
    #[inline(always)]
    pub unsafe fn from_bits(bits: u64) -> Self {
        Self(bits as *const T)
    }
}

impl<T> Deref for Unowned<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        // SAFETY: by the interpreter's invariant, none is used after its target is freed.
        unsafe { &*self.0 }
    }
}

impl<T> Clone for Unowned<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Unowned<T> {}
