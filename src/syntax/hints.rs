//! Better messages for the syntax errors whose cause can be named: punctuation from a word
//! processor, and classes written for another Smalltalk. Nothing here runs on a valid program.

use super::Dialect;
use super::lexer::{Kind, Lexer, Token};
use crate::bytecode::Position;
use crate::source::{CompileError, Source};

const CLASS_FORM: &str = "stvm writes a class like this:
    class Account : Object [
        | balance |
        class named: name [ ^self new ]
        deposit: amount [ balance := balance + amount ]
    ]";
const EXTEND_FORM: &str = "stvm adds methods to either side of a class like this:
    Integer extend [
        class answer [ ^42 ]
        double [ ^self * 2 ]
    ]";
const SOM_FORM: &str = "a .som file holds one class, like this:
    Hello = ( run = ( 'Hello' println ) )";
const SOM_COMMAND: &str = "save it as a .som file and run it with `stvm som`";
const ORDER: &str = "move it above the file's variables and first statement";

/// The error for a character that starts no token.
pub fn stray_character(source: &Source, position: Position, text: &str) -> CompileError {
    let character = text.chars().next().unwrap_or_default();
    let (what, help) = match character {
        '‘' | '’' | '‚' | '´' | '`' | '′' => {
            ("curly quote", Some("strings take straight quotes, as in 'text'"))
        }
        '“' | '”' | '„' => (
            "curly quote",
            Some("comments take straight quotes, as in \"note\", and strings 'text'"),
        ),
        '–' | '—' | '−' | '‐' | '‑' => {
            ("dash", Some("a minus is the plain hyphen, as in 3 - 2"))
        }
        '←' => ("arrow", Some("an assignment is written x := 1")),
        '↑' => ("arrow", Some("a return is written ^x")),
        '!' => ("character", Some("'not equal' is ~=, and statements end with a period")),
        '#' => ("character", Some("a symbol is written #name, #at:put:, #+ or #'any text'")),
        _ => ("character", None),
    };
    let message = if character.is_ascii_graphic() {
        format!("unexpected character '{character}'")
    } else if help.is_some() {
        format!("unexpected {what} {character} (U+{:04X})", u32::from(character))
    } else {
        format!("unexpected character U+{:04X}", u32::from(character))
    };
    let error = CompileError::at(source, position, message);
    match help {
        Some(help) => error.with_help(help),
        None => error,
    }
}

/// Replaces a syntax error by its cause, if a foreign or misplaced definition starts before it.
pub fn explain(source: &Source, dialect: Dialect, error: CompileError) -> CompileError {
    let mut lexer = Lexer::new(&source.text, dialect);
    let mut window: [Token; 5] = std::array::from_fn(|_| lexer.next_token());
    let mut depth = 0_usize;
    let (mut is_first, mut is_in_main, mut is_in_header) = (true, false, false);
    loop {
        let Token { kind, position, .. } = window[0];
        if kind == Kind::End || (position.line, position.column) > (error.line(), error.column()) {
            return error;
        }
        if depth == 0 && !is_in_header {
            let words = window.map(|token| &source.text[token.start..token.end]);
            is_in_header = is_definition(words);
            let cause = match dialect {
                Dialect::Som => (is_first && is_in_header)
                    .then_some(("this is a class in .st syntax, not in SOM's", SOM_FORM)),
                Dialect::St if is_in_header => {
                    is_in_main.then_some(("a definition must come before the main code", ORDER))
                }
                Dialect::St => foreign_definition(words, is_first),
            };
            if let Some((message, help)) = cause {
                return CompileError::at(source, position, message.to_owned()).with_help(help);
            }
            is_in_main |= !is_in_header && words[0] != ".";
        }
        match kind {
            Kind::Punctuation(b'[') | Kind::BytesStart => {
                (depth, is_in_header) = (depth + 1, false)
            }
            Kind::Punctuation(b']') => depth = depth.saturating_sub(1),
            _ => {}
        }
        is_first = false;
        window.rotate_left(1);
        window[4] = lexer.next_token();
    }
}

fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_alphabetic() || first == '_') && !word.ends_with(':')
}

fn is_definition(words: [&str; 5]) -> bool {
    match words {
        ["class", "extend", ..] => false,
        ["class", name, "[" | ":" | "uses", ..] | ["pool", name, "[", ..] => is_name(name),
        ["class", name, superclass, "[" | "uses", _] => name.ends_with(':') && is_name(superclass),
        [name, "extend", "[", ..] => is_name(name),
        _ => false,
    }
}

fn foreign_definition(words: [&str; 5], is_first: bool) -> Option<(&'static str, &'static str)> {
    let message = match words {
        [_, "subclass:", name, "[", _] if is_name(name) => {
            "this is GNU Smalltalk's class syntax, which stvm does not read"
        }
        [_, "class", "extend", "[", _] => {
            return Some(("this is GNU Smalltalk's syntax for class methods", EXTEND_FORM));
        }
        [_, "subclass:", _, "instanceVariableNames:", _] => {
            "this is the class syntax of Pharo, Squeak and GNU Smalltalk, which stvm does not read"
        }
        [_, "<", "<", name, "slots:" | "package:" | "tag:"] if name.starts_with('#') => {
            "this is Pharo's class syntax, which stvm does not read"
        }
        ["Class" | "Extension" | "Trait", "{", ..] => {
            "this is Pharo's Tonel format, which stvm does not read"
        }
        [name, ">", ">", selector, _] | [name, "class", ">", ">", selector]
            if name.starts_with(char::is_uppercase) && !selector.starts_with('#') =>
        {
            "this is Pharo's method syntax; in stvm a method stands inside its class"
        }
        ["!", _, "methodsFor:" | "commentStamp:", ..] | ["!", _, "class", "methodsFor:", _] => {
            "this is the chunk (file-out) format of Pharo and Squeak, which stvm does not read"
        }
        [banner, "!", ..] if is_first && banner.starts_with("'From ") => {
            "this is the chunk (file-out) format of Pharo and Squeak, which stvm does not read"
        }
        [name, "=", "(", ..] | [name, "=", _, "(", _]
            if is_first && name.starts_with(char::is_uppercase) =>
        {
            return Some(("this is a SOM class", SOM_COMMAND));
        }
        _ => return None,
    };
    Some((message, CLASS_FORM))
}
