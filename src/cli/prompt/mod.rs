//! The prompt of the shell and the debugger. On a terminal it has editing, history and completion;
//! from a pipe it reads the same entries and shows nothing.

mod completion;
mod ctrl_c;
mod entry;
mod history;

pub use completion::Vocabulary;
pub use ctrl_c::Activity;

use super::session::report;
use crate::api::{Dialect, Vm};
use crate::bytecode::limits::MAX_FILE_BYTES;
use crate::runtime::{Console, Runtime, Stop};
use crate::source::Source;
use completion::Completion;
use ctrl_c::CtrlC;
use entry::Entry;
use rustyline::error::ReadlineError;
use rustyline::history::DefaultHistory;
use rustyline::{CompletionType, Config, Editor};
use std::io::{self, IsTerminal};
use std::path::PathBuf;

type LineEditor = Editor<Completion, DefaultHistory>;

pub struct Prompt {
    pub ctrl_c: CtrlC,
    label: &'static str,
    /// The label of an entry's further lines.
    pub continuation: String,
    dialect: Dialect,
    editor: Option<LineEditor>,
    history_file: Option<PathBuf>,
}

enum Line {
    Text(String),
    Cancelled,
    End,
}

impl Prompt {
    /// There is one to a process, since it takes over Ctrl-C.
    pub fn new(vm: &mut Vm, label: &'static str, history_file: Option<PathBuf>) -> Self {
        let (runtime, dialect) = (&mut vm.machine.runtime, vm.dialect);
        let mut editor = io::stdin().is_terminal().then(line_editor).and_then(Result::ok);
        if let (Some(editor), Some(path)) = (&mut editor, &history_file) {
            // There is none the first time.
            let _ = editor.load_history(path);
        }
        runtime.console.shares_input = true;
        let ctrl_c = CtrlC::install(runtime.heap.signals.clone(), editor.is_some());
        let continuation = format!("{:.>width$}", "> ", width = label.len());
        Self { ctrl_c, label, continuation, dialect, editor, history_file }
    }

    pub fn is_on_terminal(&self) -> bool {
        self.editor.is_some()
    }

    /// The next entry, or `None` at the end of the input. It takes as many lines as the code in it
    /// needs, and `code_in` says which part that is.
    pub fn read(
        &mut self,
        runtime: &mut Runtime,
        vocabulary: impl FnOnce(&mut Runtime) -> Vocabulary,
        code_in: fn(&str) -> &str,
    ) -> Result<Option<String>, Stop> {
        if let Some(completion) = self.editor.as_mut().and_then(LineEditor::helper_mut) {
            completion.vocabulary = vocabulary(runtime);
            // The editor would draw over an unfinished line.
            runtime.console.start_line()?;
        }
        runtime.console.flush()?;
        self.ctrl_c.begin(Activity::Waiting);
        let mut entry = Entry::default();
        loop {
            match self.read_line(&mut runtime.console, entry.text.is_empty()) {
                Line::Text(line) => entry.push(&line),
                Line::Cancelled => {
                    entry = Entry::default();
                    continue;
                }
                Line::End if entry.text.is_empty() => return Ok(None),
                // Compiling it will tell what is missing.
                Line::End => break,
            }
            if entry.is_complete(self.dialect, code_in) {
                break;
            }
        }
        self.remember(entry.text.trim_end());
        Ok(Some(entry.text))
    }

    fn read_line(&mut self, console: &mut Console, is_first: bool) -> Line {
        let line = match &mut self.editor {
            Some(editor) => editor.readline(if is_first { self.label } else { &self.continuation }),
            None => piped_line(console),
        };
        match line {
            Ok(line) => Line::Text(line),
            Err(ReadlineError::Interrupted) => Line::Cancelled,
            Err(ReadlineError::Eof) => Line::End,
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                report("error: the terminal sent something that is not UTF-8");
                Line::Cancelled
            }
            Err(error) => {
                report(format_args!("error: cannot read standard input: {error}"));
                Line::End
            }
        }
    }

    /// Saves at once, so that nothing is lost however the process ends.
    fn remember(&mut self, entry: &str) {
        let Some(editor) = &mut self.editor else { return };
        if editor.add_history_entry(entry).unwrap_or(false)
            && let Some(path) = &self.history_file
            && let Err(error) = history::save(path, entry)
        {
            report(format_args!("warning: cannot save the history in {}: {error}", path.display()));
            self.history_file = None;
        }
    }
}

fn line_editor() -> rustyline::Result<LineEditor> {
    let config = Config::builder().completion_type(CompletionType::List);
    let mut editor = Editor::with_config(config.max_history_size(history::MAX_ENTRIES)?.build())?;
    editor.set_helper(Some(Completion::default()));
    Ok(editor)
}

fn piped_line(console: &mut Console) -> rustyline::Result<String> {
    let line = console.read_lines(MAX_FILE_BYTES, || false)?;
    if line.is_empty() { Err(ReadlineError::Eof) } else { Ok(Source::new("<input>", &line).text) }
}
