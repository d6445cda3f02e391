//! The machine as the [`World`] of a primitive that finds objects or replaces them.

use crate::heap::{Header, Heap, Object};
use crate::interpreter::frames::{Cursor, routine_of};
use crate::interpreter::machine::Machine;
use crate::lower::{ClosureLayout, Register};
use crate::runtime::{Replacements, Runtime, World};
use crate::value::{ClassId, Value};

/// A machine whose cursor is at a send with this many operands in place.
pub(super) struct Paused<'a> {
    pub machine: &'a mut Machine,
    pub count: usize,
}

impl World for Paused<'_> {
    fn runtime(&mut self) -> &mut Runtime {
        &mut self.machine.runtime
    }

    fn find_objects(&mut self, is_wanted: &mut dyn FnMut(Header, &[Value]) -> bool) -> Vec<Value> {
        // A survey follows weak references and all fibers, so those that are dead must go first.
        if self.machine.runtime.heap.has_weak_objects() || self.machine.fibers.is_some() {
            self.machine.collect_garbage(self.count, false);
        }
        let mut found = Vec::new();
        self.survey([], |object, header, slots| {
            if is_wanted(header, slots) {
                found.push(object);
            }
        });
        found.retain(|&object| self.machine.runtime.heap.header(object).is_some());
        found
    }

    fn replace(&mut self, replacements: &Replacements) {
        // Fast code has objects in its instructions, and leaves copies of them out of its
        // registers.
        self.machine.has_replaced_objects = true;
        self.machine.replace_all_code();
        let mut blocks = Vec::new();
        self.survey(replacements.new_objects(), |object, header, slots| {
            replacements.apply(slots);
            blocks.extend(header.class().is_block().then_some(object));
        });
        let machine = &mut *self.machine;
        machine.runtime.replace_roots(replacements);
        replacements.apply(&mut machine.held);
        for entry in machine.fibers.iter_mut().flat_map(|fibers| &mut fibers.entries) {
            let marks = entry.fiber.marks.iter_mut().map(|mark| &mut mark.value);
            replacements.apply(marks);
            // Nil would mean that the entry is free.
            let owner = replacements.of(entry.owner);
            entry.owner = if owner.is_object() { owner } else { entry.owner };
        }
        machine.handles.iter().for_each(|handle| handle.set(replacements.of(handle.get())));
        // SAFETY: each is a live register, and is visited once.
        self.each_register(|register| unsafe { *register = replacements.of(*register) });

        // SAFETY: the survey has just found them, as blocks.
        blocks.into_iter().for_each(|block| unsafe { self.machine.refit_block(block) });
        self.machine.replace_all_code();
    }
}

impl Paused<'_> {
    /// The registers that hold values, from the bottom of the stack up. Inlining does not change
    /// that order, and so not the order in which objects are found.
    fn each_register(&self, mut visit: impl FnMut(*mut Value)) {
        let (machine, top) = (&*self.machine, self.machine.cursor);
        let own = std::iter::once(top).chain(machine.callers());
        let frames: Vec<Cursor> = own.chain(machine.frames_of_others()).collect();
        for &frame in frames.iter().rev() {
            let (code, index) = machine.codes.find(frame.ip);
            let note = &code.notes[index];
            let visit = |register: Register| visit(frame.slot(register));
            match &code.fast {
                Some(fast) => fast.roots[note.live as usize].iter().for_each(visit),
                None => (0..note.registers_in_use(&code.instructions[index])).for_each(visit),
            }
        }
        let base = usize::from(machine.instruction().base());
        (base..base + self.count).for_each(|register| visit(top.slot(register)));
    }

    fn survey(
        &mut self,
        more: impl IntoIterator<Item = Value>,
        visit: impl FnMut(Value, Header, &mut [Value]),
    ) {
        let mut marker = Heap::marker();
        // SAFETY: each is a live register.
        self.each_register(|register| marker.root(unsafe { *register }));
        let machine = &mut *self.machine;
        machine.find_roots_outside_code(&mut marker, self.count);
        machine.find_roots_in_code(&mut marker);
        machine.find_roots_around_frames(&mut marker);
        marker.roots(machine.runtime.heap.objects_to_finalise().chain(more));
        // SAFETY: these are the roots of a collection at a send. Visitors only put one object that
        // programs may look into in the place of another, and new ones are among the roots.
        unsafe { machine.runtime.heap.survey(marker, visit) };
    }
}

impl Machine {
    /// Gives a block the code for the class that its `self` has now.
    ///
    /// # Safety
    /// The value is a live block.
    unsafe fn refit_block(&mut self, block: Value) {
        // SAFETY: as the caller promises, and its layout says whether it has a `self`.
        unsafe {
            let (root, block) = (routine_of(block).root, Object::of(block));
            if root.self_class != ClassId::STRAY && self.has_self(root.function) {
                let class =
                    self.class_of_self_now(root, *block.slot(ClosureLayout::FIRST_SLOT.into()));
                let routine = self.routines.get(root.function, class);
                *block.slot(ClosureLayout::CODE_SLOT.into()) = Value::from_bits(routine.bits());
            }
        }
    }
}
