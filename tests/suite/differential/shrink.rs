//! Makes a failing program as short as it can while it still fails.

use super::generate::{Tree, simplest};
use super::grammar::Grammar;

/// Replaces phrases by simpler ones, then leaves lines out, which takes the unused methods away.
pub fn shrink(grammar: &Grammar, mut program: Tree, fails: impl Fn(&str) -> bool) -> String {
    while shrink_phrases(grammar, &mut program, &mut Vec::new(), &fails) {}
    let text = program.to_string();
    let mut lines: Vec<&str> = text.lines().filter(|line| !line.trim().is_empty()).collect();
    for count in [16, 8, 4, 2, 1, 2, 1] {
        let mut first = 0;
        while first + count <= lines.len() {
            let rest = [&lines[..first], &lines[first + count..]].concat();
            if fails(&rest.join("\n")) { lines = rest } else { first += count.div_ceil(2) }
        }
    }
    lines.join("\n")
}

/// Tries the phrase at `path`, then those inside it. Tells whether anything has gone.
fn shrink_phrases(
    grammar: &Grammar,
    program: &mut Tree,
    path: &mut Vec<usize>,
    fails: &impl Fn(&str) -> bool,
) -> bool {
    let phrase = at(program, path).clone();
    let Tree::Phrase(symbol, parts) = &phrase else { return false };
    let mut candidates = vec![simplest(grammar, symbol)];
    parts.iter().for_each(|part| collect_alike(part, symbol, &mut candidates));
    let length = phrase.to_string().len();
    for candidate in candidates.into_iter().filter(|tree| tree.to_string().len() < length) {
        *at(program, path) = candidate;
        if fails(&program.to_string()) {
            shrink_phrases(grammar, program, path, fails);
            return true;
        }
    }
    *at(program, path) = phrase.clone();
    let mut has_shrunk = false;
    for index in 0..parts.len() {
        path.push(index);
        has_shrunk |= shrink_phrases(grammar, program, path, fails);
        path.pop();
    }
    has_shrunk
}

fn at<'a>(tree: &'a mut Tree, path: &[usize]) -> &'a mut Tree {
    match (path, tree) {
        ([first, rest @ ..], Tree::Phrase(_, parts)) => at(&mut parts[*first], rest),
        (_, tree) => tree,
    }
}

/// The outermost phrases of one symbol.
fn collect_alike(tree: &Tree, wanted: &str, found: &mut Vec<Tree>) {
    match tree {
        Tree::Phrase(symbol, _) if symbol == wanted => found.push(tree.clone()),
        Tree::Phrase(_, parts) => parts.iter().for_each(|part| collect_alike(part, wanted, found)),
        Tree::Text(_) => {}
    }
}
