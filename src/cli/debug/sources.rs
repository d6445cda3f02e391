//! Shows places in the program's and the library's source.

use super::stepping::position;
use crate::api::{Script, Vm};
use crate::bytecode::{Instruction, instruction_text};
use crate::cli::observing::one_line;
use crate::library;
use crate::runtime::{Frame, FunctionId, Origin, Runtime, TraceLine};
use crate::source::{Source, bytes, excerpt, printable};
use crate::value::Value;
use std::borrow::Cow;

/// How many lines `list` shows on each side.
const SURROUNDING_LINES: usize = 5;
const SHOWN_CHARACTERS: usize = 200;
/// A program may say that its text is at any line.
const MAX_PADDING: u32 = 1 << 24;

/// The files as they were when the program was compiled.
pub struct Sources(Vec<Source>);

/// As a line of a backtrace, but with a statement's own position where one starts.
pub fn describe(runtime: &Runtime, function: FunctionId, offset: u32) -> String {
    let start = position(runtime.body(function), offset);
    let place = runtime.trace_line(Frame { function, offset, receiver: Value::NIL });
    TraceLine { line: start.line, column: start.column, ..place }.to_string()
}

fn numbered(marker: &str, number: usize, line: &str) -> String {
    let line: String = line.chars().take(SHOWN_CHARACTERS).map(printable).collect();
    format!("{marker:1}{number:>4} | {line}").trim_end().into()
}

impl Sources {
    pub fn new(vm: &Vm, scripts: &[Script]) -> Self {
        let dialect = vm.machine.runtime.dialect;
        let texts = scripts.iter().filter(|script| !script.is_object_file());
        let named = |source: &Source| Source {
            name: dialect.imported(&source.name).into(),
            ..source.clone()
        };
        Self(texts.map(|script| named(&script.source)).collect())
    }

    /// Code that the program has compiled or filed in comes with its own text, which is put where
    /// it was in its file.
    fn text(&self, runtime: &Runtime, function: FunctionId) -> Option<Cow<'_, str>> {
        let module = &runtime.method(function.method).module;
        if module.origin == Origin::Library {
            return library::file(&module.code.file).map(Cow::from);
        }
        let file = self.0.iter().find(|source| source.name == module.code.file);
        file.map(|own| Cow::from(&own.text)).or_else(|| {
            let Source { text, start, .. } = &module.fragment.as_ref()?.source;
            let above = "\n".repeat(start.line.min(MAX_PADDING) as usize - 1);
            let before = " ".repeat(start.column.min(MAX_PADDING) as usize - 1);
            Some(runtime.dialect.exported(above + &before + text).into())
        })
    }

    /// The frame's line, with a caret unless it is at the line's start. Without the source, its
    /// instruction.
    pub fn current_line(&self, runtime: &Runtime, frame: Frame) -> String {
        let method = runtime.method(frame.function.method);
        let body = method.body(frame.function.block);
        let mut at = position(body, frame.offset);
        let from_source = self.text(runtime, frame.function).and_then(|text| {
            let line = text.lines().nth((at.line as usize).checked_sub(1)?)?;
            if runtime.dialect.strings_are_bytes {
                at.column = bytes::decoded_column(line, at.column);
            }
            if line.chars().take(at.column as usize - 1).all(char::is_whitespace) {
                return Some(numbered("", at.line as usize, line));
            }
            let excerpt = excerpt(&text, at)?;
            let (line, caret) = excerpt.split_once('\n')?;
            let line = numbered("", at.line as usize, line);
            Some(format!("{line}\n{:gutter$}| {caret}", "", gutter = line.find('|')?))
        });
        from_source.unwrap_or_else(|| {
            let decoded = Instruction::decode(&body.code, frame.offset as usize);
            let text = decoded.map(|(own, _)| instruction_text(own, &method.module.code.literals));
            format!("{:04}:  {}", frame.offset, one_line(&text.unwrap_or_default()))
        })
    }

    /// The lines around `centre`, or around the frame's, which is marked.
    pub fn listing(
        &self,
        runtime: &Runtime,
        frame: Frame,
        centre: Option<usize>,
    ) -> Result<String, String> {
        let text =
            self.text(runtime, frame.function).ok_or("this method came without its source")?;
        let current = position(runtime.body(frame.function), frame.offset).line as usize;
        let centre = centre.unwrap_or(current);
        let near = (1..)
            .zip(text.lines())
            .filter(|(number, _)| centre.abs_diff(*number) <= SURROUNDING_LINES);
        let lines: Vec<String> = near
            .map(|(number, line)| numbered(if number == current { ">" } else { "" }, number, line))
            .collect();
        if lines.is_empty() {
            return Err(format!("the file has {} lines", text.lines().count()));
        }
        Ok(lines.join("\n"))
    }
}
