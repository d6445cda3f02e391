//! Objects that are to be told when nothing else can reach them.

use super::collect::is_marked;
use super::{Heap, Object, Request, WORD};
use crate::value::Value;
use fxhash::FxHashMap;
use std::collections::VecDeque;

#[derive(Default)]
pub(super) struct Finalisation {
    /// By their addresses, counted in words, each with its place in the order of asking.
    watched: FxHashMap<usize, (u64, Value)>,
    asked: u64,
    /// Those that were found unreachable, and are kept until the library takes them.
    due: VecDeque<Value>,
}

impl Heap {
    /// Does nothing to a value that is no object.
    pub fn set_finalised(&mut self, value: Value, is_finalised: bool) {
        let Finalisation { watched, asked, .. } = &mut self.finalisation;
        if value.is_object() && is_finalised {
            *asked += 1;
            watched.entry(value.address() / WORD).or_insert((*asked, value));
        } else if value.is_object() {
            watched.remove(&(value.address() / WORD));
        }
    }

    pub fn next_to_finalise(&mut self) -> Option<Value> {
        self.finalisation.due.pop_front()
    }

    /// For a search of the heap that finalises nothing.
    pub fn objects_to_finalise(&self) -> impl Iterator<Item = Value> {
        let Finalisation { watched, due, .. } = &self.finalisation;
        watched.values().map(|it| it.1).chain(due.iter().copied())
    }

    /// Passes on the request of each object to the one that takes its place.
    pub fn replace_finalised(&mut self, successor: impl Fn(Value) -> Value) {
        let Finalisation { watched, due, .. } = &mut self.finalisation;
        let moved = watched.values().map(|&(place, value)| (place, successor(value)));
        *watched =
            moved.filter(|it| it.1.is_object()).map(|it| (it.1.address() / WORD, it)).collect();
        due.iter_mut().for_each(|value| *value = successor(*value));
    }

    pub(super) fn has_objects_to_finalise(&self) -> bool {
        !self.finalisation.watched.is_empty() || !self.finalisation.due.is_empty()
    }

    /// Once all else is marked: the objects that must be kept for their `finalize`.
    #[cold]
    pub(super) fn find_due(&mut self) -> Vec<Value> {
        let Finalisation { watched, due, .. } = &mut self.finalisation;
        // SAFETY: they are objects, and none has been freed yet.
        let dead = watched.extract_if(|_, it| !is_marked(unsafe { Object::of(it.1) }));
        let mut dead = Vec::from_iter(dead.map(|(_, it)| it));
        dead.sort_unstable_by_key(|it| it.0);
        if !dead.is_empty() {
            self.signals.request(Request::Preempt);
        }
        due.extend(dead.into_iter().map(|it| it.1));
        due.iter().copied().collect()
    }
}
