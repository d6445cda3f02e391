//! The names that programs know the library's globals by. `library/gnu/names.txt` has those that
//! differ from the library's own, and explains its format.

use super::LAYERS;
use crate::library;
use std::sync::LazyLock;

const HIDDEN: &str = "-";

struct Row {
    shown: &'static str,
    class: &'static str,
    /// The global is the class's one instance.
    is_singleton: bool,
}

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let lines = library::file("library/gnu/names.txt").unwrap_or_default().lines();
    let row = |line: &'static str| {
        let (shown, rest) = line.split_once(' ').filter(|_| !line.starts_with('#'))?;
        let instance_of = rest.trim().strip_prefix("a ");
        Some(Row {
            shown,
            class: instance_of.unwrap_or(rest.trim()),
            is_singleton: instance_of.is_some(),
        })
    };
    lines.filter_map(row).collect()
});

fn row_of_class(class: &str) -> Option<&'static Row> {
    ROWS.iter().find(|row| !row.is_singleton && row.class == class)
}

pub fn shown_name(class: &str) -> &str {
    row_of_class(class).map(|row| row.shown).filter(|&shown| shown != HIDDEN).unwrap_or(class)
}

pub fn library_name(shown: &str) -> Option<&str> {
    match ROWS.iter().find(|row| row.shown == shown) {
        Some(row) if row.is_singleton => Some(shown),
        Some(row) => Some(row.class).filter(|_| shown != HIDDEN),
        None => {
            (row_of_class(shown).is_none() && library::is_public(LAYERS, shown)).then_some(shown)
        }
    }
}

/// The class whose one instance the library's global of this name is.
pub fn singleton_class(name: &str) -> Option<&'static str> {
    ROWS.iter().find(|row| row.is_singleton && row.shown == name).map(|row| row.class)
}

pub fn library_globals() -> Vec<&'static str> {
    let names = ROWS.iter().map(|row| row.shown).chain(library::class_names(LAYERS));
    let mut names: Vec<&str> = names.filter(|name| library_name(name).is_some()).collect();
    names.sort_unstable();
    names.dedup();
    names
}
