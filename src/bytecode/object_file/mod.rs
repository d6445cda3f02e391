//! `.sto` object files: one class as JSON, in the form that other CS652 compilers write. What that
//! form cannot hold goes in optional keys, whose version is `stvmFormat`.

mod constant;
mod stored;

use super::{Class, ClassKind, Position};
use serde::Deserialize;
pub use stored::StoredClass;

/// Raised when an older reader would misread a new file. Every earlier version stays readable.
const FORMAT: u32 = 1;

#[derive(Debug, PartialEq, Eq)]
pub struct ReadError {
    /// In the JSON text, if the fault is there.
    pub position: Position,
    pub message: String,
}

pub fn write(class: &Class) -> String {
    let json = serde_json::to_string(&StoredClass::from(class));
    json.expect("a stored class has only string keys") + "\n"
}

/// The class in `text`, which is yet to be verified. `file` stands for the source file if the
/// class names none.
pub fn read(file: &str, text: &str) -> Result<Class, ReadError> {
    let whole_file = |message| ReadError { position: Position::default(), message };
    match serde_json::from_str::<StoredClass>(text) {
        Ok(stored) => stored.into_class(file).map_err(whole_file),
        Err(error) => {
            // A later format may not even have this one's shape.
            if let Ok(Header { stvm_format }) = serde_json::from_str(text) {
                check_format(stvm_format).map_err(whole_file)?;
            }
            Err(malformed(text, &error))
        }
    }
}

/// The name of a class's object file. A program may extend one class many times, and define it as
/// well, so extensions are numbered.
pub fn file_name(class: &Class, extension_number: usize) -> String {
    match class.kind {
        ClassKind::Extension => format!("{}.extend{extension_number:03}.sto", class.name),
        _ => format!("{}.sto", class.name),
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Header {
    stvm_format: u32,
}

fn check_format(format: u32) -> Result<(), String> {
    match format {
        ..=FORMAT => Ok(()),
        _ => Err(format!("object file format {format} needs a newer stvm (this reads {FORMAT})")),
    }
}

fn malformed(text: &str, error: &serde_json::Error) -> ReadError {
    let (line, bytes) = (error.line(), error.column());
    let characters = text.split('\n').nth(line.saturating_sub(1)).unwrap_or("").char_indices();
    let column = characters.take_while(|&(offset, _)| offset < bytes).count().max(1);
    let message = error.to_string();
    let message = message.trim_end_matches(&format!(" at line {line} column {bytes}"));
    ReadError {
        position: Position { line: line as u32, column: column as u32 },
        message: format!("malformed object file: {message}"),
    }
}
