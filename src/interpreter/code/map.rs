//! The owner of all threaded code.

use super::{Code, ThreadedInstruction, Unowned};
use crate::lower::{EntryConditions, Register};
use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Fast code that was made for one frame's running loop. Other processes may be in the same loop.
pub struct LoopEntrance {
    /// Of the code that the loop's counter is in, and of the fast code.
    pub starts: [*const ThreadedInstruction; 2],
    /// The registers that blocks had captured.
    pub captured: Vec<Register>,
    pub conditions: EntryConditions,
}

/// Finds the code that an instruction is in, so that frames need not record it.
#[derive(Default)]
pub struct CodeMap {
    by_start: BTreeMap<usize, Rc<Code>>,
    /// Whether code has been added since the last sweep.
    pub has_grown: bool,
    /// By the loop's counter. They keep no code alive.
    pub entrances: BTreeMap<*const ThreadedInstruction, LoopEntrance>,
    /// A cache for `find`: deep stacks repeat a few methods, and slow paths a few instructions.
    recent: [Cell<Option<Unowned<Code>>>; 32],
}

impl CodeMap {
    pub fn insert(&mut self, code: Code) -> Unowned<Code> {
        self.has_grown = true;
        Unowned::to(self.by_start.entry(code.start() as usize).or_insert(Rc::new(code)))
    }

    pub fn all(&self) -> impl Iterator<Item = Unowned<Code>> {
        self.by_start.values().map(Unowned::to)
    }

    /// Frees the code whose `is_in_use` is not set, and clears it in the rest.
    ///
    /// # Safety
    /// No frame, routine or twin that will be used again points at the code that is freed.
    pub unsafe fn sweep(&mut self) {
        // SAFETY: as the caller promises.
        unsafe { self.retain(|code| code.is_in_use.take()) };
        self.has_grown = false;
    }

    /// # Safety
    /// As for [`Self::sweep`].
    pub unsafe fn retain(&mut self, is_kept: impl Fn(&Code) -> bool) {
        self.by_start.retain(|_, code| is_kept(code));
        let exists = |start: &*const _| self.by_start.contains_key(&(*start as usize));
        self.entrances.retain(|_, entrance| entrance.starts.iter().all(exists));
        self.recent = Default::default();
    }

    /// The code, and the instruction's index in it.
    pub fn find(&self, ip: *const ThreadedInstruction) -> (Unowned<Code>, usize) {
        let recent =
            &self.recent[ip as usize / size_of::<ThreadedInstruction>() % self.recent.len()];
        let code = recent
            .get()
            .filter(|code| code.instructions.as_ptr_range().contains(&ip))
            .unwrap_or_else(|| {
                Unowned::to(
                    self.by_start
                        .range(..=ip as usize)
                        .next_back()
                        .expect("every frame runs registered code")
                        .1,
                )
            });
        recent.set(Some(code));
        (code, (ip as usize - code.start() as usize) / size_of::<ThreadedInstruction>())
    }
}
