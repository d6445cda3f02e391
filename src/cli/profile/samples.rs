//! Takes samples of the stack, and adds them up by method and by path.

use crate::cli::observing::{drop_loader, is_library};
use crate::interpreter::{Event, Machine, Observer};
use crate::runtime::{FunctionId, MethodId, Runtime, Stop};
use fxhash::FxHashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// A sample reads only this many of the innermost frames, so that its cost is bounded.
pub const MAX_FRAMES: usize = 1024;
/// A recursion through several methods can give every sample a new path.
const MAX_NODES: usize = 1 << 20;

/// As parts of a selector in lower case.
#[rustfmt::skip]
const ENUMERATING_KEYWORDS: [&str; 10] = [
    "do:", "collect:", "select:", "reject:", "detect:", "inject:", "satisfy:", "count:", "map:",
    "filter:",
];

#[derive(Clone, Copy, Default)]
pub struct Tally {
    /// Samples in the method itself or in its blocks.
    pub own: u64,
    /// Samples with it anywhere on the stack.
    pub total: u64,
    /// The number of samples when `total` last grew, so that a recursion counts once.
    counted_at: u64,
}

/// One path of calls from the outermost frame.
#[derive(Default)]
pub struct Node {
    pub samples: u64,
    /// Each callee's index in [`Samples::tree`]. `None` stands for the frames that were not read.
    pub children: Vec<(Option<FunctionId>, usize)>,
}

pub struct Samples {
    pub count: u64,
    /// How many of them were deeper than [`MAX_FRAMES`].
    pub cut_short: u64,
    pub methods: FxHashMap<MethodId, Tally>,
    /// The root comes first. Empty if no picture is wanted.
    pub tree: Vec<Node>,
    /// Since the last sample. A long primitive or collection takes many before it can be sampled.
    ticks: Arc<AtomicU64>,
    is_plumbing: FxHashMap<FunctionId, bool>,
}

impl Observer for Samples {
    fn notify(&mut self, machine: &mut Machine, event: Event) -> Result<(), Stop> {
        if event == Event::Sample {
            self.take(machine);
        }
        Ok(())
    }
}

impl Samples {
    pub fn new(ticks: Arc<AtomicU64>, keeps_paths: bool) -> Self {
        let tree = keeps_paths.then(Node::default).into_iter().collect();
        let (methods, is_plumbing) = Default::default();
        Self { count: 0, cut_short: 0, methods, tree, ticks, is_plumbing }
    }

    fn take(&mut self, machine: &Machine) {
        let weight = self.ticks.swap(0, Ordering::Relaxed);
        let runtime = &machine.runtime;
        let mut functions = machine.walk_frames().map(|frame| frame.function);
        let mut stack: Vec<FunctionId> = functions.by_ref().take(MAX_FRAMES).collect();
        let is_cut_short = functions.next().is_some();
        drop_loader(runtime, &mut stack, |&function| function);
        stack.retain(|&function| {
            let find_out = || is_plumbing(runtime, function);
            !*self.is_plumbing.entry(function).or_insert_with(find_out)
        });
        let Some(innermost) = stack.first().filter(|_| weight > 0) else { return };

        self.count += weight;
        self.cut_short += if is_cut_short { weight } else { 0 };
        self.methods.entry(innermost.method).or_default().own += weight;
        // A method's own blocks and its calls of itself are drawn as one box.
        stack.reverse();
        stack.dedup_by_key(|function| function.method);
        for function in &stack {
            let tally = self.methods.entry(function.method).or_default();
            if std::mem::replace(&mut tally.counted_at, self.count) != self.count {
                tally.total += weight;
            }
        }
        let unread = is_cut_short.then_some(None);
        self.add_path(unread.into_iter().chain(stack.into_iter().map(Some)), weight);
    }

    fn add_path(&mut self, path: impl Iterator<Item = Option<FunctionId>>, weight: u64) {
        let Some(root) = self.tree.first_mut() else { return };
        root.samples += weight;
        let mut node = 0;
        for step in path {
            let new = self.tree.len();
            let children = &mut self.tree[node].children;
            node = match children.iter().find(|child| child.0 == step) {
                Some(child) => child.1,
                None if new == MAX_NODES => return,
                None => {
                    children.push((step, new));
                    self.tree.push(Node::default());
                    new
                }
            };
            self.tree[node].samples += weight;
        }
    }
}

/// Whether a function's time counts as its caller's: those that backtraces hide, and enumerations.
/// A simple block has no safe point, so its time would otherwise go to the `do:` that runs it.
fn is_plumbing(runtime: &Runtime, function: FunctionId) -> bool {
    let selector = runtime.name(runtime.method(function.method).selector).to_ascii_lowercase();
    let enumerates = ENUMERATING_KEYWORDS.iter().any(|keyword| selector.contains(keyword));
    enumerates && is_library(runtime, function) || (runtime.dialect.hides_frame)(runtime, function)
}

pub fn percentage(part: u64, whole: u64) -> f64 {
    100.0 * part as f64 / whole.max(1) as f64
}
