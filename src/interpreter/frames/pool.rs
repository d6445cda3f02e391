//! The stacks that fibers take turns in.
//!
//! Calls count on a large slack above the limit, so every stack is of full size, and there are few.
//! A fiber stays in its stack while it waits, until another needs that. So a switch among a few
//! fibers, or to a deep one, copies nothing, and any number of shallow ones take little memory.

use super::{Stack, StackMemory};
use crate::heap::address_space_share;

/// Up to this many stacks are made before any fiber is evicted, unless address space is limited.
const FEW_STACKS: usize = 4;
const MAX_STACKS: usize = 64;
/// A fiber of up to this many bytes is evicted sooner than another stack is made.
const SHALLOW_BYTES: usize = 4 << 10;

struct Berth {
    memory: StackMemory,
    /// The index of the fiber that is in it.
    tenant: Option<usize>,
}

/// All stacks but the main fiber's, which it never leaves. They are of one size.
pub struct StackPool {
    berths: Vec<Berth>,
    vacancies: usize,
    /// How many stacks to make for shallow fibers.
    few: usize,
}

impl StackPool {
    pub fn new() -> Self {
        let few = if address_space_share().is_some() { 1 } else { FEW_STACKS };
        Self { berths: Vec::new(), vacancies: 0, few }
    }

    /// The stack for a fiber that has none, or `None` if the system has no room for even one. The
    /// stack `left` is that of the fiber that ran last, which is the likeliest to be in the cache.
    #[inline(always)]
    pub fn choose(&mut self, left: Option<u8>, bytes_of: impl Fn(usize) -> usize) -> Option<u8> {
        let is_shallow = |index: &u8| {
            self.berths[usize::from(*index)].tenant.is_none_or(|it| bytes_of(it) <= SHALLOW_BYTES)
        };
        let is_full = self.vacancies == 0 && self.berths.len() >= self.few;
        left.filter(|_| is_full).filter(is_shallow).or_else(|| self.search(&bytes_of))
    }

    #[inline(never)]
    fn search(&mut self, bytes_of: &dyn Fn(usize) -> usize) -> Option<u8> {
        let costs = self.berths.iter().map(|berth| berth.tenant.map(bytes_of));
        let cheapest = costs.zip(0..).min();
        let wants_more = match cheapest {
            Some((None, _)) => false,
            Some((Some(bytes), _)) => self.berths.len() < self.few || bytes > SHALLOW_BYTES,
            None => true,
        };
        wants_more.then(|| self.grow()).flatten().or(cheapest.map(|(_, index)| index))
    }

    fn grow(&mut self) -> Option<u8> {
        let memory = match self.berths.first() {
            None => StackMemory::largest(),
            // Under a limit, the rest of the address space is the heap's.
            Some(_) if self.few == 1 || self.berths.len() == MAX_STACKS => None,
            Some(first) => first.memory.another(),
        }?;
        self.berths.push(Berth { memory, tenant: None });
        self.vacancies += 1;
        Some(self.berths.len() as u8 - 1)
    }

    #[inline(always)]
    pub fn tenant(&self, index: u8) -> Option<usize> {
        self.berths[usize::from(index)].tenant
    }

    /// Gives a stack to a fiber, once any other has been evicted from it.
    #[inline(always)]
    pub fn assign(&mut self, index: u8, fiber: usize) -> Stack {
        let berth = &mut self.berths[usize::from(index)];
        self.vacancies -= usize::from(berth.tenant.replace(fiber).is_none());
        berth.memory.stack()
    }

    pub fn vacate(&mut self, index: u8) {
        self.berths[usize::from(index)].tenant = None;
        self.vacancies += 1;
    }
}
