//! What Tab offers: a selector after an operand, and a variable or a class anywhere else.

use super::entry::Entry;
use crate::library;
use crate::runtime::Runtime;
use crate::value::{ClassId, Value};
use fxhash::FxHashMap;
use rustyline::completion::Completer;
use std::cell::OnceCell;
use std::rc::Rc;

const RESERVED_WORDS: [&str; 6] = ["nil", "true", "false", "self", "super", "thisContext"];
const INDENT: &str = "    ";

/// The words that mean something at one prompt. It is a copy, as the editor cannot borrow the VM.
#[derive(Default)]
pub struct Vocabulary {
    /// Each with the class of its value, if it has one yet.
    names: FxHashMap<String, Option<ClassId>>,
    /// By `ClassId`: the superclass, and the class's own selectors.
    classes: Vec<(Option<ClassId>, Vec<Rc<str>>)>,
    /// Words that may start a line, and are followed by code.
    commands: &'static [&'static str],
    layers: library::Layers,
}

impl Vocabulary {
    pub fn new(
        runtime: &mut Runtime,
        variables: Vec<(String, Value)>,
        commands: &'static [&'static str],
    ) -> Self {
        let layers = runtime.dialect.layers;

        let built_in = (runtime.dialect.library_globals)().into_iter().chain(RESERVED_WORDS);
        let mut names: FxHashMap<_, _> = built_in.map(|name| (name.to_owned(), None)).collect();
        let globals = runtime.program_globals();
        let globals: Vec<_> =
            globals.map(|(name, value)| (runtime.name(name).to_string(), value)).collect();
        for (name, value) in globals.into_iter().chain(variables) {
            let mut class = Some(value.class());
            // The walk compiles any class that is not loaded yet.
            while let Some(id) = class {
                class = runtime.superclass(id);
            }
            names.insert(name, Some(value.class()));
        }
        let classes = runtime.class_ids().map(|id| {
            let selectors = runtime.own_selectors(id).into_iter();
            let selectors: Vec<_> =
                selectors.map(|selector| runtime.name(selector).clone()).collect();
            (runtime.class(id).superclass, selectors)
        });
        Self { names, classes: classes.collect(), commands, layers }
    }

    fn understood_by(&self, name: &str) -> impl Iterator<Item = &str> {
        let class = |id: Option<ClassId>| self.classes.get(usize::from(id?.0));
        let first = class(self.names.get(name).copied().flatten());
        let chain = std::iter::successors(first, move |entry| class(entry.0));
        chain.flat_map(|entry| &entry.1).map(|selector| &**selector)
    }
}

#[derive(Default)]
pub struct Completion {
    pub vocabulary: Vocabulary,
    /// Of all its classes, loaded or not.
    library_selectors: OnceCell<Vec<String>>,
}

fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The text up to the name that ends it, and that name.
fn split_last_name(text: &str) -> (&str, &str) {
    text.split_at(text.trim_end_matches(is_name_part).len())
}

/// In order. Private selectors, which start with `_`, are offered only once that is typed.
fn starting_with<'a>(prefix: &str, words: impl Iterator<Item = &'a str>) -> Vec<String> {
    let is_wanted = |word: &&str| {
        word.starts_with(prefix) && (!prefix.is_empty() || word.starts_with(char::is_alphabetic))
    };
    let mut words: Vec<String> = words.filter(is_wanted).map(str::to_owned).collect();
    words.sort_unstable();
    words.dedup();
    words
}

/// An argument comes between `at:` and `put:`, so each is completed on its own.
fn keywords(selector: &str) -> impl Iterator<Item = &str> {
    selector.split_inclusive(':')
}

fn library_selectors(layers: library::Layers) -> Vec<String> {
    let sides = |name| [false, true].map(|side| library::Methods::of(layers, name, side));
    let selectors = library::class_names(layers).flat_map(sides).flat_map(|side| side.selectors());
    selectors.map(str::to_owned).collect()
}

impl Completion {
    fn all_selectors(&self) -> impl Iterator<Item = &str> {
        let loaded = self.vocabulary.classes.iter().flat_map(|class| &class.1);
        let library =
            self.library_selectors.get_or_init(|| library_selectors(self.vocabulary.layers));
        loaded.map(|selector| &**selector).chain(library.iter().map(String::as_str))
    }

    /// Those that the receiver understands, if it is a variable and any of them fit.
    fn selectors(&self, before: &str, prefix: &str) -> Vec<String> {
        let (further_back, receiver) = split_last_name(before.trim_end());
        // An argument may be followed by the next keyword of the message that it is in.
        let is_argument = further_back.trim_end().ends_with(':');
        let understood = self.vocabulary.understood_by(receiver);
        let own = starting_with(prefix, understood.filter_map(|name| keywords(name).next()));
        if is_argument || own.is_empty() {
            starting_with(prefix, self.all_selectors().flat_map(keywords))
        } else {
            own
        }
    }

    fn candidates(&self, before: &str, prefix: &str) -> Vec<String> {
        let Vocabulary { names, commands, .. } = &self.vocabulary;
        let names = names.keys().map(String::as_str);
        let ends_operand = |last: char| is_name_part(last) || ")]}';".contains(last);
        match before.trim() {
            "" if prefix.is_empty() => vec![INDENT.into()],
            "" => match starting_with(prefix, names.chain(commands.iter().copied())) {
                // The line may go on with the one before it.
                none if none.is_empty() => self.selectors(before, prefix),
                found => found,
            },
            _ if before.ends_with('#') || before.ends_with(">>") => {
                starting_with(prefix, self.all_selectors())
            }
            earlier
                if earlier.ends_with(ends_operand)
                    && !commands.contains(&earlier)
                    && !prefix.starts_with(char::is_uppercase) =>
            {
                self.selectors(before, prefix)
            }
            _ => starting_with(prefix, names),
        }
    }
}

impl Completer for Completion {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &rustyline::Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let (before, prefix) = split_last_name(&line[..cursor]);
        let mut entry = Entry::default();
        entry.push(before);
        let candidates =
            if entry.is_in_quotes() { Vec::new() } else { self.candidates(before, prefix) };
        Ok((before.len(), candidates))
    }
}

impl rustyline::hint::Hinter for Completion {
    type Hint = String;
}
impl rustyline::highlight::Highlighter for Completion {}
impl rustyline::validate::Validator for Completion {}
impl rustyline::Helper for Completion {}
