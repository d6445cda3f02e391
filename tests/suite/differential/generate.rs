//! Grows a program from a grammar and a seed.
//!
//! Each seed scales the rules' weights in its own way and turns many off. A program is then dense
//! in a few features, which finds more than an even mixture of all of them would.

use super::grammar::{Grammar, Piece, Rule, is_small};
use std::collections::BTreeMap;
use std::fmt;

/// So few names that inner scopes often reuse one.
const NAMES: [&str; 10] = ["a", "b", "c", "i", "j", "n", "p", "x", "y", "z"];
/// Rules with at least this weight are never turned off.
const ESSENTIAL: u32 = 10;

#[derive(Clone)]
pub enum Tree {
    Text(String),
    Phrase(String, Vec<Tree>),
}

impl fmt::Display for Tree {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => out.write_str(text),
            Self::Phrase(_, parts) => parts.iter().try_for_each(|part| part.fmt(out)),
        }
    }
}

/// SplitMix64, which is here so that a seed means the same program on every machine for good.
struct Random(u64);

impl Random {
    fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % end as u64) as usize
    }
}

struct Variable {
    name: String,
    /// Empty until it has a value.
    kind: String,
    /// How many brackets were open at its declaration.
    depth: usize,
}

struct Generator<'a> {
    grammar: &'a Grammar,
    random: Random,
    weights: BTreeMap<&'a str, Vec<u32>>,
    scope: Vec<Variable>,
    depth: usize,
    /// What the method being written may still spend on loops and calls.
    budget: u32,
}

pub fn program(grammar: &Grammar, seed: u64) -> Tree {
    let mut random = Random(seed);
    let scale = |random: &mut Random, rule: &Rule| match rule.weight {
        ESSENTIAL.. => rule.weight * [1, 1, 2][random.below(3)],
        _ => rule.weight * [0, 0, 0, 0, 1, 1, 2, 6][random.below(8)],
    };
    let weights = grammar.symbols.iter().map(|(symbol, rules)| {
        (symbol.as_str(), rules.iter().map(|rule| scale(&mut random, rule)).collect())
    });
    let weights = weights.collect();
    Generator { grammar, random, weights, scope: Vec::new(), depth: 0, budget: 0 }.phrase(
        &grammar.start,
        1,
        1,
    )
}

/// The phrase that a symbol's first rule gives, and so on all the way down.
pub fn simplest(grammar: &Grammar, symbol: &str) -> Tree {
    let (random, weights) = (Random(0), BTreeMap::new());
    Generator { grammar, random, weights, scope: Vec::new(), depth: 0, budget: 0 }
        .phrase(symbol, 0, 1)
}

fn large_holes(rule: &Rule) -> usize {
    let is_large =
        |piece: &&Piece| matches!(piece, Piece::Hole { symbol, .. } if !is_small(symbol));
    rule.pieces.iter().filter(is_large).count()
}

impl<'a> Generator<'a> {
    fn visible(&self, kind: &str) -> Vec<String> {
        let is_hidden = |index: usize, name: &str| {
            self.scope[index + 1..].iter().any(|inner| inner.name == name)
        };
        let found = self.scope.iter().enumerate();
        found
            .filter(|(index, variable)| variable.kind == kind && !is_hidden(*index, &variable.name))
            .map(|(_, variable)| variable.name.clone())
            .collect()
    }

    fn choose(&mut self, symbol: &str, size: usize, runs: u32) -> &'a Rule {
        let rules = self.grammar.rules(symbol);
        let weigh = |(rule, &weight): (&Rule, &u32)| {
            let fits = rule.pieces.iter().all(|piece| match piece {
                Piece::Use { kind, .. } => !self.visible(kind).is_empty(),
                Piece::Cost(cost) => cost * runs <= self.budget,
                _ => true,
            });
            match (large_holes(rule), size) {
                _ if !fits => 0,
                (0, 3..) => weight as usize,
                (1.., 0) => 0,
                _ => 8 * weight as usize,
            }
        };
        let weights = self.weights.get(symbol).into_iter().flatten();
        let weights: Vec<usize> = rules.iter().zip(weights).map(weigh).collect();
        let mut left = self.random.below(weights.iter().sum::<usize>().max(1));
        let is_chosen =
            |&weight: &usize| left.checked_sub(weight).map(|rest| left = rest).is_none();
        &rules[weights.iter().position(is_chosen).unwrap_or(0)]
    }

    /// A phrase of about `size` rules, in a place that runs `runs` times for each call of its
    /// method.
    fn phrase(&mut self, symbol: &str, size: usize, runs: u32) -> Tree {
        let rule = self.choose(symbol, size, runs);
        let mut names: BTreeMap<&str, String> = BTreeMap::new();
        for piece in &rule.pieces {
            match piece {
                Piece::Use { kind, .. } => {
                    let mut visible = self.visible(kind);
                    names.insert(kind, visible.swap_remove(self.random.below(visible.len())));
                }
                Piece::Cost(cost) => self.budget = self.budget.saturating_sub(cost * runs),
                _ => {}
            }
        }
        let (outer_scope, mut holes) = (self.scope.len(), large_holes(rule));
        let (mut size_left, mut parts) = (size.saturating_sub(1), Vec::new());
        for piece in &rule.pieces {
            match piece {
                Piece::Text(text) => {
                    self.follow_brackets(text);
                    parts.push(Tree::Text(text.clone()));
                }
                Piece::Hole { symbol, repeats, size } => {
                    let share = match size {
                        _ if is_small(symbol) => 0,
                        Some(most) => 1 + self.random.below(*most as usize),
                        None if holes == 1 => size_left,
                        None => self.random.below(2 * size_left / holes + 1).min(size_left),
                    };
                    holes -= usize::from(!is_small(symbol));
                    size_left = size_left.saturating_sub(share);
                    parts.push(self.phrase(symbol, share, runs * repeats));
                }
                Piece::Fresh(slot) => parts.push(Tree::Text(self.fresh(slot, &mut names))),
                Piece::Declare { name, kind } => {
                    let name = names.get(name.as_str()).unwrap_or(name).clone();
                    let own = self.scope[outer_scope..].iter().rfind(|own| own.name == name);
                    let depth = own.map_or(self.depth, |own| own.depth);
                    self.scope.push(Variable { name, kind: kind.clone(), depth });
                }
                Piece::Use { kind, is_written: true } => {
                    parts.push(Tree::Text(names[kind.as_str()].clone()))
                }
                Piece::Budget(budget) => self.budget = *budget,
                Piece::Use { .. } | Piece::Cost(_) => {}
            }
        }
        self.scope.truncate(outer_scope);
        Tree::Phrase(symbol.into(), parts)
    }

    fn fresh(&mut self, slot: &'a str, names: &mut BTreeMap<&'a str, String>) -> String {
        while !names.contains_key(slot) {
            let name = NAMES[self.random.below(NAMES.len())];
            if names.values().all(|taken| taken != name) {
                names.insert(slot, name.into());
                let (name, kind) = (name.into(), String::new());
                self.scope.push(Variable { name, kind, depth: self.depth });
            }
        }
        names[slot].clone()
    }

    fn follow_brackets(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '[' | '(' => self.depth += 1,
                ']' | ')' => {
                    self.depth -= 1;
                    self.scope.retain(|variable| variable.depth <= self.depth);
                }
                _ => {}
            }
        }
    }
}
