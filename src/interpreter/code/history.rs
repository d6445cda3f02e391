//! How often a routine has been optimised, which decides how long it waits for the next time.
//!
//! The wait grows, so that code which keeps changing its ways cannot spend its time in the
//! optimiser. In a *long* function, whose loops are optimised a statement at a time, each loop has
//! its own account: a script of a thousand hot loops has not changed its ways a thousand times.

use crate::lower::LoopEntry;
use std::cell::Cell;

/// The wait doubles after this many optimisations, and at most so many times.
const OPTIMISATIONS_PER_DOUBLING: u32 = 6;
const MAX_DOUBLINGS: u32 = 16;
/// In a long function, each this many nodes count as one more optimisation.
const NODES_PER_OPTIMISATION: usize = 2000;

#[derive(Default)]
pub struct History {
    /// How many statements it has if it is long, and otherwise 0.
    pub statements: Cell<u32>,
    as_a_whole: Cell<u32>,
    /// The offset of the send in a long function whose loop was optimised last, and how often.
    latest_loop: Cell<(u32, u32)>,
}

impl History {
    pub fn clear(&self) {
        self.as_a_whole.set(0);
        self.latest_loop.set((0, 0));
    }

    /// Notes an attempt to optimise this many nodes, for a loop or for calls.
    pub fn record(&self, entry: Option<&LoopEntry>, nodes: usize) {
        if !self.is_long() {
            return self.as_a_whole.update(|count| count + 1);
        }
        let weight = OPTIMISATIONS_PER_DOUBLING.min(1 + (nodes / NODES_PER_OPTIMISATION) as u32);
        match (entry.and_then(LoopEntry::outermost_send), self.latest_loop.get()) {
            (None, _) => self.as_a_whole.update(|count| count + weight),
            (Some(send), (latest, count)) if send == latest => {
                self.latest_loop.set((send, count + weight))
            }
            (Some(send), _) => self.latest_loop.set((send, weight)),
        }
    }

    /// How many times the usual wait the next one is.
    pub fn wait_factor(&self) -> u32 {
        let count = self.as_a_whole.get() + self.latest_loop.get().1;
        1 << (count / OPTIMISATIONS_PER_DOUBLING).min(MAX_DOUBLINGS)
    }

    pub fn is_long(&self) -> bool {
        self.statements.get() > 0
    }
}
