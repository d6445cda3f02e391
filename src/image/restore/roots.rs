//! Puts values in the places outside objects.

use super::Restorer;
use crate::image::format::{PartNumber, Root, Slot};
use crate::image::refusal::{Refusal, entry, malformed};
use crate::image::restore_code::RestoredPart;

impl Restorer<'_> {
    pub(super) fn set_root(&mut self, root: &Root, slot: Slot) -> Result<(), Refusal> {
        let value = self.value(slot)?;
        let runtime = &mut self.machine.runtime;
        let own = |number: PartNumber| match entry(self.parts, number, "part")? {
            RestoredPart { class, module: Some(module), .. } => Ok((*class, module)),
            _ => malformed(format!("part {number} is the library's, and has no variables")),
        };
        let place = match root {
            Root::Global(name) => {
                let name = runtime.intern(name);
                runtime.set_global(name, value);
                Some(())
            }
            Root::ShellVariable(name) => {
                let name = runtime.intern(name);
                let binding = runtime.workspace_binding(name);
                runtime.set_variable(binding, value);
                Some(())
            }
            Root::SharedVariable(part, name) => {
                let (name, (class, _)) = (runtime.intern(name), own(*part)?);
                let found = runtime.class(class).variables.iter().find(|it| it.0 == name).copied();
                found.map(|(_, binding)| runtime.set_variable(binding, value))
            }
            &Root::ClassField(part, index) => {
                let class = runtime.class(entry(self.parts, part, "part")?.class).object;
                runtime.heap.fields_mut(class).get_mut(usize::from(index)).map(|it| *it = value)
            }
            &Root::Literal(part, index) => {
                own(part)?.1.literal_objects.get(usize::from(index)).map(|it| it.set(value))
            }
            Root::LibraryVariable(part, name) => {
                let (name, class) = (runtime.intern(name), entry(self.parts, *part, "part")?.class);
                let binding = runtime.add_class_variable(class, name);
                runtime.set_variable(binding, value);
                Some(())
            }
            Root::CodeVariable(number) => {
                self.variables.get(number).map(|&binding| runtime.set_variable(binding, value))
            }
            Root::Singleton => Some(()),
        };
        place.map_or_else(|| malformed(format!("there is no place {root:?}")), Ok)
    }
}
