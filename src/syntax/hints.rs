//! Better messages for the syntax errors whose cause can be named: punctuation from a word
//! processor, and classes written for another Smalltalk.

use super::Syntax;
use super::ast::{Expression, Literal, Statement};
use super::gnu::{DirectiveKind, outline};
use super::lexer::{Kind, Lexer, Token};
use crate::bytecode::Position;
use crate::source::{CompileError, Source, bytes};
use bumpalo::Bump;

/// How many tokens it takes to recognise the start of a definition.
const WINDOW: usize = 6;
type Words<'a> = [&'a str; WINDOW];

/// A message, and the help that goes with it.
type Cause = (&'static str, &'static str);

/// A token outside all brackets, where a definition might start.
pub struct Place<'a> {
    words: Words<'a>,
    /// The whole file.
    text: &'a str,
    is_first: bool,
    is_in_main: bool,
}

const BY_MESSAGE: &str = "this is how Pharo, Squeak and GNU Smalltalk define a class, \
    which the course's dialect does not read";
const CHUNKS: &str = "this is the chunk (file-out) format of Pharo, Squeak and GNU Smalltalk, \
    which the course's dialect does not read";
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
    // In GNU Smalltalk's source the text is the bytes of a character.
    let character = bytes::decoded(text).chars().next().unwrap_or_default();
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
        '$' if text.len() > 1 => {
            ("character", Some("a character literal is one byte; for more, write a string"))
        }
        '#' => ("character", Some("a symbol is written #name, #at:put:, #+ or #'any text'")),
        '\u{1b}' => {
            ("character", Some("it starts a terminal colour code; save the file as plain text"))
        }
        _ => ("character", None),
    };
    let message = if character.is_ascii_graphic() {
        format!("unexpected character '{character}'")
    } else if character.escape_debug().len() == 1 {
        format!("unexpected {what} {character} (U+{:04X})", u32::from(character))
    } else {
        // It would not show, or would garble the message.
        format!("unexpected character U+{:04X}", u32::from(character))
    };
    let error = CompileError::at(source, position, message);
    match help {
        Some(help) => error.with_help(help),
        None => error,
    }
}

/// Replaces a syntax error by its cause, if a foreign or misplaced definition starts before it.
pub fn explain(
    source: &Source,
    syntax: &'static Syntax,
    cause: fn(Place) -> Option<Cause>,
    error: CompileError,
) -> CompileError {
    let mut lexer = Lexer::new(source, syntax);
    let mut window: [Token; WINDOW] = std::array::from_fn(|_| lexer.next_token());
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
            let cause = cause(Place { words, text: &source.text, is_first, is_in_main });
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
        window[WINDOW - 1] = lexer.next_token();
    }
}

/// Adds the command that runs a file, if the course's dialect has refused it for being in gst's.
#[cold]
pub fn suggest_gst(source: &Source, error: CompileError) -> CompileError {
    if error.line() == 0 || !is_for_gst(source, &error) {
        return error;
    }
    error.with_command(match &*source.name {
        "<eval>" => "stvm eval --dialect gnu".into(),
        "<input>" => "stvm repl --dialect gnu".into(),
        "<stdin>" => "stvm gst".into(),
        name if name.contains(' ') => format!("stvm gst '{name}'"),
        name => format!("stvm gst {name}"),
    })
}

/// Whether the file has a definition that only gst reads, or else is sound to gst and has a `!`,
/// or the error is a variable that gst lets a script declare late or not at all.
fn is_for_gst(source: &Source, error: &CompileError) -> bool {
    let arena = Bump::new();
    let directives = outline(source, &arena);
    let place = (error.line(), error.column());
    let (mut is_sound, mut has_bang, mut is_about_variable) = (true, false, false);
    for directive in &directives {
        let words = Vec::from_iter(directive.text.split_whitespace().take(3));
        match (&directive.kind, &words[..]) {
            (DirectiveKind::Statement, ["class" | "pool", ..]) => return false,
            (DirectiveKind::Statement, [_, "subclass:", name]) if name.starts_with('#') => {
                return true;
            }
            (DirectiveKind::Extend, [_, "class"]) => return true,
            (DirectiveKind::Method { .. }, _) if !directive.names.is_empty() => return true,
            (DirectiveKind::Subclass { .. } | DirectiveKind::MethodsFor, _) => return true,
            (DirectiveKind::Eval | DirectiveKind::EnterNamespace, _) => return true,
            (DirectiveKind::Forget, _) => has_bang = true,
            (DirectiveKind::Error(_), _) => is_sound = false,
            _ => {}
        }
        if (directive.position.line, directive.position.column) <= place {
            is_about_variable = match directive.kind {
                DirectiveKind::Statement => error.message().starts_with("unknown variable"),
                _ => directive.kind == DirectiveKind::Declare,
            };
        }
    }
    is_sound && (has_bang || is_about_variable)
}

pub fn foreign_to_som(place: Place) -> Option<Cause> {
    (place.is_first && is_definition(place.words))
        .then_some(("this is a class in .st syntax, not in SOM's", SOM_FORM))
}

pub fn foreign_to_course(place: Place) -> Option<Cause> {
    if is_definition(place.words) {
        place.is_in_main.then_some(("a definition must come before the main code", ORDER))
    } else if place.is_first && is_som_class(place.words, place.text) {
        Some(("this is a SOM class", SOM_COMMAND))
    } else {
        foreign_definition(place.words)
    }
}

fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_alphabetic() || first == '_') && !word.ends_with(':')
}

fn is_definition(words: Words) -> bool {
    match words {
        ["class", "extend", ..] => false,
        ["class", name, "[" | ":" | "uses", ..] | ["pool", name, "[", ..] => is_name(name),
        ["class", name, superclass, "[" | "uses", ..] => name.ends_with(':') && is_name(superclass),
        [name, "extend", "[", ..] => is_name(name),
        _ => false,
    }
}

/// The message and the help for a definition in another Smalltalk's syntax.
fn foreign_definition(words: Words) -> Option<Cause> {
    let message = match words {
        [_, "subclass:", name, "[", ..] if is_name(name) => {
            "this is GNU Smalltalk's class syntax, which the course's dialect does not read"
        }
        [_, "class", "extend", "[", ..] => {
            return Some(("this is GNU Smalltalk's syntax for class methods", EXTEND_FORM));
        }
        [_, "subclass:", name, ..] | ["Object", "<", "<", name, ..] if name.starts_with('#') => {
            BY_MESSAGE
        }
        ["Class" | "Extension" | "Trait", "{", ..] => {
            "this is Pharo's Tonel format, which stvm does not read"
        }
        [_, ">", ">", selector, after, _] | [_, "class", ">", ">", selector, after]
            if starts_method(selector, after) =>
        {
            "this is Pharo's method syntax; in stvm a method stands inside its class"
        }
        ["!", _, "methodsFor:" | "commentStamp:", ..] | ["!", _, "class", "methodsFor:", ..] => {
            CHUNKS
        }
        [banner, "!", ..] if banner.starts_with("'From ") => CHUNKS,
        _ => return None,
    };
    Some((message, CLASS_FORM))
}

/// Whether what follows `>>` is a method's pattern rather than an operand.
fn starts_method(selector: &str, after: &str) -> bool {
    is_name(selector) && matches!(after, "[" | "^")
        || selector.strip_suffix(':').is_some_and(is_name)
}

fn is_som_class(words: Words, text: &str) -> bool {
    matches!(words, [_, "=", "(", ..] | [_, "=", _, "(", ..]) && text.trim_end().ends_with(')')
}

/// Refuses `Object subclass: #Name ...` and `Object << #Name ...`. They parse, but could only fail
/// later with an error that hides the cause.
pub fn check_statement(source: &Source, statement: &Statement) -> Result<(), CompileError> {
    let (mut expression, mut first) = (&statement.value, None);
    loop {
        match *expression {
            Expression::Cascade { receiver, parts } => {
                (expression, first) = (receiver, parts[0].first())
            }
            Expression::Chain { receiver, messages } => {
                (expression, first) = (receiver, messages.first())
            }
            _ => break,
        }
    }
    if let (Expression::Variable(receiver), Some(message)) = (expression, first)
        && let [Expression::Literal(Literal::Symbol(_), _), ..] = message.arguments
        && match message.selector.text {
            "<<" => receiver.text == "Object",
            selector => {
                selector.starts_with("subclass:") && receiver.text.starts_with(char::is_uppercase)
            }
        }
    {
        let error = CompileError::at(source, statement.start, BY_MESSAGE.to_owned());
        return Err(error.with_help(CLASS_FORM));
    }
    Ok(())
}
