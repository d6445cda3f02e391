//! A fault in a program's text, and how it is shown: position, message, source line and caret.

use super::{Source, bytes};
use crate::bytecode::Position;
use std::fmt;
use unicode_width::UnicodeWidthChar;

/// How many characters of a long line are shown on each side of the caret.
const WINDOW: usize = 60;
/// Messages quote names from the program, which can be of any length.
const MAX_MESSAGE_CHARACTERS: usize = 400;

/// Why a program could not be compiled or loaded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompileError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    file: String,
    position: Position,
    message: String,
    /// The source line and, below it, the caret.
    excerpt: Option<String>,
    help: Option<&'static str>,
    /// The command that runs the file, if it is in another dialect.
    command: Option<String>,
    is_incomplete: bool,
}

impl CompileError {
    pub(crate) fn at(source: &Source, position: Position, message: String) -> Self {
        let mut error = Self::without_source(&source.name, position, message);
        error.0.excerpt = source.excerpt(position);
        error
    }

    pub(crate) fn without_source(file: &str, position: Position, mut message: String) -> Self {
        if let Some((end, _)) = message.char_indices().nth(MAX_MESSAGE_CHARACTERS) {
            message.replace_range(end.., "...");
        }
        let file = file.to_owned();
        let details = Details {
            file,
            position,
            message,
            excerpt: None,
            help: None,
            command: None,
            is_incomplete: false,
        };
        Self(Box::new(details))
    }

    /// Adds the source line to an error that was found after compiling `source`.
    pub(crate) fn quoting(mut self, source: &Source) -> Self {
        if *self.0.file == *source.name {
            self.0.excerpt = source.excerpt(self.0.position);
        }
        self
    }

    /// For an error in a source whose characters are bytes.
    pub(crate) fn decoded(mut self) -> Self {
        let Details { file, message, excerpt, .. } = &mut *self.0;
        [file, message].into_iter().chain(excerpt).for_each(|text| *text = bytes::decoded(text));
        self
    }

    /// As [`Self::quoting`], for an error whose column counts bytes.
    pub(crate) fn quoting_bytes_of(mut self, source: &Source) -> Self {
        let line =
            self.line().checked_sub(source.start.line).filter(|_| *self.0.file == *source.name);
        if let Some(line) = line.and_then(|index| source.text.split('\n').nth(index as usize)) {
            self.0.position.column = bytes::decoded_column(line, self.column());
        }
        self.quoting(source)
    }

    pub(crate) fn with_command(mut self, command: String) -> Self {
        self.0.command = Some(command);
        self
    }

    /// The source line with its caret, or nothing.
    pub(crate) fn excerpt(&self) -> &str {
        self.0.excerpt.as_deref().unwrap_or_default()
    }

    /// The inverse of [`Self::excerpt`].
    pub(crate) fn showing(mut self, excerpt: String) -> Self {
        self.0.excerpt = Some(excerpt).filter(|excerpt| !excerpt.is_empty());
        self
    }

    pub(crate) fn with_help(mut self, help: &'static str) -> Self {
        self.0.help = Some(help);
        self
    }

    pub(crate) fn incomplete_if(mut self, is_incomplete: bool) -> Self {
        self.0.is_incomplete = is_incomplete;
        self
    }

    /// Whether the input merely ended too early, so that more of it could make it valid.
    pub fn is_incomplete(&self) -> bool {
        self.0.is_incomplete
    }

    /// What is wrong, without the position.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The name of the file.
    pub fn file(&self) -> &str {
        &self.0.file
    }

    /// The line, from 1, or 0 if the error is about the whole file.
    pub fn line(&self) -> u32 {
        self.0.position.line
    }

    /// The column, in characters from 1, or 0 if the error is about the whole file.
    pub fn column(&self) -> u32 {
        self.0.position.column
    }
}

impl fmt::Display for CompileError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.file())?;
        if self.line() != 0 {
            write!(out, ":{}:{}", self.line(), self.column())?;
        }
        write!(out, ": error: {}", self.message())?;
        if let Some(excerpt) = &self.0.excerpt {
            write!(out, "\n{excerpt}")?;
        }
        if let Some(help) = self.0.help {
            write!(out, "\nhelp: {help}")?;
        }
        if let Some(command) = &self.0.command {
            write!(out, "\nhelp: to run it as GNU Smalltalk does, use `{command}`")?;
        }
        Ok(())
    }
}

impl std::error::Error for CompileError {}

impl Source {
    fn excerpt(&self, Position { line, column }: Position) -> Option<String> {
        let line = line.checked_sub(self.start.line)? + 1;
        let before = if line == 1 { self.start.column - 1 } else { 0 };
        excerpt(&self.text, Position { line, column: column.saturating_sub(before) })
    }
}

/// A line of the text, and under it a caret at the position.
pub fn excerpt(text: &str, position: Position) -> Option<String> {
    let line = text.split('\n').nth((position.line as usize).checked_sub(1)?)?;
    let before_caret = (position.column as usize).saturating_sub(1);
    let skipped = before_caret.saturating_sub(WINDOW);
    let mut characters = line.chars().skip(skipped).map(printable);

    let mut shown = String::from(if skipped > 0 { "..." } else { "" });
    shown.extend(characters.by_ref().take(before_caret - skipped));
    let mut padding = String::new();
    for character in shown.chars() {
        match character {
            '\t' => padding.push('\t'),
            _ => padding.push_str(&" ".repeat(character.width().unwrap_or(1))),
        }
    }
    shown.extend(characters.by_ref().take(WINDOW));
    if characters.next().is_some() {
        shown.push_str("...");
    }
    Some(format!("{}\n{padding}^", shown.trim_end()))
}

/// Keeps control characters in a file from reaching the terminal.
pub fn printable(character: char) -> char {
    if character.is_control() && character != '\t' {
        char::REPLACEMENT_CHARACTER
    } else {
        character
    }
}
