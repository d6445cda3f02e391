//! Collects garbage among fibers: one that nothing can wake is dropped, with all that only it held.

use crate::heap::{Annexes, Marker, Object};
use crate::interpreter::frames::Fiber;
use crate::interpreter::machine::{Fibers, MAIN, Machine};
use crate::value::{ClassId, Value};
use std::ops::Range;
use std::time::Instant;

/// The roots of all waiting fibers but the main one, and for each fiber its part of them.
type Held = (Vec<Value>, Vec<Option<Range<usize>>>);

/// What the waiting fibers hold, for the marker to scan as it comes to their owners.
struct WaitingRoots<'a> {
    fibers: &'a mut Fibers,
    owners_class: ClassId,
    values: Vec<Value>,
    /// For each fiber, its part of the values. It is taken when the owner is reached.
    unreached: Vec<Option<Range<usize>>>,
}

// SAFETY: `values` does not change during a collection, and holds what live registers do.
unsafe impl Annexes for WaitingRoots<'_> {
    #[inline(always)]
    fn of(&mut self, object: Object) -> Option<Range<*const Value>> {
        let header = Some(object.header()).filter(|it| it.class() == self.owners_class)?;
        // SAFETY: the object has a field.
        let index = (header.fields() > 0).then(|| unsafe { *object.slot(0) })?.as_small()? as usize;
        self.fibers.entries.get(index).filter(|entry| entry.owner == object.value())?;
        Some(self.values[self.unreached[index].take()?].as_ptr_range())
    }

    fn drop_unreached(&mut self) {
        for (index, unreached) in self.unreached.iter().enumerate() {
            if unreached.is_some() {
                self.fibers.remove(index);
            } else if self.fibers.is_waiting(index) {
                self.fibers.entries[index].fiber.open_cells.hide_values();
            }
        }
    }
}

impl Machine {
    fn find_roots_in_fiber(&self, fiber: &Fiber, marker: &mut Marker) {
        marker.bytes_searched += fiber.bytes();
        self.find_roots_in(fiber.frames(), marker);
        marker.roots(fiber.open_cells.values().chain(fiber.marks.iter().map(|mark| mark.value)));
    }

    /// For a search of the heap that drops no fiber: all that they hold but their registers.
    pub(super) fn find_roots_around_frames(&self, marker: &mut Marker) {
        marker.roots(self.fibers.iter().flat_map(|it| &it.entries).map(|entry| entry.owner));
        for fiber in self.waiting_fibers() {
            marker.roots(fiber.open_cells.values().chain(fiber.marks.iter().map(|it| it.value)));
        }
    }

    /// Adds the roots of the main fiber, which is never dropped, and answers the others'.
    pub(super) fn find_roots_in_fibers(&self, marker: &mut Marker) -> Option<Held> {
        let fibers = self.fibers.as_ref()?;
        marker.roots([MAIN, fibers.running].map(|index| fibers.entries[index].owner));
        if fibers.is_waiting(MAIN) {
            self.find_roots_in_fiber(&fibers.entries[MAIN].fiber, marker);
        }
        let mut held = crate::heap::Heap::marker();
        let part = |index: usize| {
            let (fiber, start) = (&fibers.entries[index].fiber, held.values().len());
            (index != MAIN && fibers.is_waiting(index)).then(|| {
                self.find_roots_in_fiber(fiber, &mut held);
                start..held.values().len()
            })
        };
        let parts = (0..fibers.entries.len()).map(part).collect();
        marker.bytes_searched += held.bytes_searched + fibers.entries.len() * size_of::<Fiber>();
        Some((held.values().to_vec(), parts))
    }

    /// # Safety
    /// As for [`crate::heap::Heap::collect`], with what [`Self::find_roots_in_fibers`] answered.
    pub(super) unsafe fn collect_with_fibers(
        &mut self,
        marker: Marker,
        (values, unreached): Held,
        started: Instant,
    ) {
        // A block may outlive the fiber that has its variable.
        self.waiting_fibers().for_each(|fiber| fiber.open_cells.show_values());
        let fibers = self.fibers.as_deref_mut().expect("their roots have been found");
        let owners_class = fibers.entries[MAIN].owner.class();
        let mut annexes = WaitingRoots { fibers, owners_class, values, unreached };
        // SAFETY: as the caller promises.
        unsafe { self.runtime.heap.collect(marker, &mut annexes, started) }
    }
}
