//! What a primitive may ask of the interpreter when it must reach every reference to an object.

use super::Runtime;
use crate::heap::Header;
use crate::value::Value;
use fxhash::FxHashMap;

/// The runtime together with the frames. Both searches collect garbage, so a value is safe over one
/// only if it is an operand of the primitive, can be reached from one, or is among the
/// replacements.
pub trait World {
    fn runtime(&mut self) -> &mut Runtime;

    /// The live objects that are wanted, of those that programs may look into. Each is judged by
    /// its header and by the slots that may hold references.
    fn find_objects(&mut self, is_wanted: &mut dyn FnMut(Header, &[Value]) -> bool) -> Vec<Value>;

    /// Makes every reference to an object one to its replacement. Then it fits all code, frames and
    /// blocks to the classes that objects have now.
    fn replace(&mut self, replacements: &Replacements);
}

/// Objects, each with the one that takes its place.
#[derive(Default)]
pub struct Replacements(FxHashMap<usize, Value>);

impl Replacements {
    pub fn insert(&mut self, old: Value, new: Value) {
        self.0.insert(old.address() / size_of::<Value>(), new);
    }

    pub fn new_objects(&self) -> impl Iterator<Item = Value> {
        self.0.values().copied()
    }

    #[inline]
    pub fn of(&self, value: Value) -> Value {
        let found = value.is_object().then(|| self.0.get(&(value.address() / size_of::<Value>())));
        found.flatten().copied().unwrap_or(value)
    }

    pub fn apply<'a>(&self, places: impl IntoIterator<Item = &'a mut Value>) {
        places.into_iter().for_each(|place| *place = self.of(*place));
    }
}

impl Runtime {
    /// The runtime's share of [`World::replace`]. Symbols are never replaced.
    pub fn replace_roots(&mut self, replacements: &Replacements) {
        replacements.apply(self.marks.iter_mut().map(|mark| &mut mark.value));
        replacements.apply(self.classes.iter_mut().map(|class| &mut class.object));
        replacements.apply(self.bindings.iter_mut().map(|binding| &mut binding.value));
        replacements.apply(&mut self.scheduler.object);
        self.heap.replace_finalised(|object| replacements.of(object));
        for module in self.methods.modules.iter() {
            module.literal_objects.iter().for_each(|it| it.set(replacements.of(it.get())));
        }
    }
}
