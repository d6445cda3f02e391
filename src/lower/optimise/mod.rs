//! Makes fast code from general code.
//!
//! With the fallbacks gone, whatever a guard has proved stays true, and most moves can go too: an
//! exit records the ones that its twin would have made.

mod facts;
mod fold;
mod layout;
mod liveness;
mod peephole;
mod propagate;

use super::translate::{General, Known};
use super::{Lowered, Node, Op, Operand, Register, RegisterSet};
use crate::runtime::Runtime;
use liveness::{Dead, Liveness};

/// The registers of each activation, and of those around it, that something else may look at.
#[derive(Default)]
pub(super) struct Observed {
    /// Shared with blocks that fast code makes. Any send may read or write them.
    shared: Vec<RegisterSet>,
    /// The receivers that `thisContext` would show.
    receivers: Vec<RegisterSet>,
    /// In a loop, those whose value or class the builder knows. This code may never read them, but
    /// a frame can go on in code that was made to enter the loop, and that inlines less.
    known_in_loop: Vec<RegisterSet>,
}

impl Observed {
    fn new(general: &General) -> Self {
        let mut observed = Self::default();
        for (activation, scope) in general.code.activations.iter().zip(&general.scopes) {
            let inherit = |sets: &[RegisterSet]| {
                activation.caller.map(|(caller, _)| sets[caller as usize]).unwrap_or_default()
            };
            let (mut shared, mut receivers) =
                (inherit(&observed.shared), inherit(&observed.receivers));
            scope
                .captured
                .iter()
                .filter(|captured| captured.1)
                .for_each(|captured| shared.insert(captured.0));
            receivers.insert(activation.receiver.source().unwrap_or(0));
            observed.shared.push(shared);
            observed.receivers.push(receivers);
            let mut known_in_loop = RegisterSet::default();
            for (register, known) in (0..).zip(scope.header.iter().flat_map(|header| &header.1)) {
                if matches!(known, Known::Constant(_) | Known::Class(_)) {
                    known_in_loop.insert(register);
                }
            }
            observed.known_in_loop.push(known_in_loop);
        }
        observed
    }

    fn needs_close(&self, node: &Node, from: Register) -> bool {
        self.shared[node.activation as usize].iter().any(|register| register >= from)
    }
}

/// A node on the fast path, with its place in the general code.
#[derive(Clone)]
struct Step {
    node: Node,
    origin: usize,
    /// What general code needs after it.
    live_after: RegisterSet,
}

pub fn optimise(runtime: &mut Runtime, mut general: General) -> Lowered {
    let observed = Observed::new(&general);
    let label_count = general.code.label_count;
    let mut liveness_visits = 0;
    let mut find_liveness = |nodes: &[Node], dead: Dead| {
        let liveness = Liveness::of(nodes, label_count, &observed, dead);
        liveness_visits += liveness.visits;
        liveness
    };
    // Each form of the code is freed as soon as the next is made: together they would be the peak
    // of a small program's memory.
    let mut nodes = {
        let mut all = std::mem::take(&mut general.code.nodes);
        let liveness = find_liveness(&all, Dead::Counts);
        all.truncate(general.hot_count);
        all.shrink_to_fit();
        let steps = fast_path(all, label_count, &liveness, &observed);
        propagate::propagate(runtime, &general, &steps, &liveness, &observed)
    };
    let live_after = find_liveness(&nodes, Dead::IsIgnored).after;
    drop_dead(&mut nodes, live_after);
    layout::tidy(&mut nodes, label_count);
    let live_after = find_liveness(&nodes, Dead::Counts).after;
    nodes = peephole::combine(nodes, &live_after);
    layout::invert_loops(&mut nodes, label_count);

    let live_after = find_liveness(&nodes, Dead::Counts).after;
    let roots =
        nodes.iter().zip(live_after).map(|(node, after)| observed.roots(node, after)).collect();
    Lowered { nodes, roots, liveness_visits, ..general.code }
}

/// The nodes that fast code is made from, with each result sent straight to where it is wanted.
fn fast_path(
    hot: Vec<Node>,
    label_count: usize,
    liveness: &Liveness,
    observed: &Observed,
) -> Vec<Step> {
    let mut jumps_to = vec![0_u32; label_count];
    hot.iter().flat_map(|node| node.op.targets()).for_each(|label| jumps_to[label.0 as usize] += 1);
    let mut steps: Vec<Step> = Vec::with_capacity(hot.len());
    for (origin, node) in hot.into_iter().enumerate() {
        let live_after = liveness.after[origin];
        match node.op {
            Op::Nop | Op::CountCall | Op::CountPass | Op::GuardUniversal(_) => continue,
            Op::Close { from } if !observed.needs_close(&node, from) => continue,
            Op::Label(label) => {
                if steps.last().is_some_and(|last| last.node.op == Op::Jump(label)) {
                    steps.pop();
                    jumps_to[label.0 as usize] -= 1;
                }
                if jumps_to[label.0 as usize] == 0 {
                    continue;
                }
            }
            Op::Move { to: to @ Operand::Register(_), from: from @ Operand::Register(source) }
                if !live_after.contains(source) =>
            {
                if let Some(last) = steps.last_mut()
                    && let Some(output) =
                        last.node.op.output_mut().filter(|output| **output == from)
                {
                    (*output, last.live_after) = (to, live_after);
                    continue;
                }
            }
            _ => {}
        }
        steps.push(Step { node, origin, live_after });
    }
    steps
}

/// Drops the nodes whose results nothing reads.
fn drop_dead(nodes: &mut Vec<Node>, live_after: Vec<RegisterSet>) {
    let mut live_after = live_after.into_iter();
    nodes.retain(|node| !live_after.next().is_some_and(|after| liveness::is_dead(node, after)));
}
