//! Finds where each class is in the library's files, without parsing them. The build script runs
//! this, so that starting up costs the same however large the library grows.

use std::path::Path;
use std::{fs, io};

/// The start and the end of a run of [`Index::text`]. The tables hold no pointers, which a
/// position-independent binary would have to adjust each time it starts.
pub type Span = (u32, u32);

#[derive(Clone, Copy, Debug)]
pub struct FileEntry {
    /// From the library's folder, as `core/numbers/Integer.st`.
    pub path: Span,
    pub text: Span,
}

/// One `class Name [...]` or `Name extend [...]`.
#[derive(Clone, Copy, Debug)]
pub struct PartEntry {
    pub class: Span,
    /// Its file's place in [`Index::files`].
    pub file: u32,
    pub text: Span,
    pub line: u32,
    /// The comment before it starts with "Private".
    pub is_private: bool,
}

#[derive(Default)]
pub struct Index {
    /// Every file's path and contents, end to end.
    pub text: String,
    /// In the order of their paths.
    pub files: Vec<FileEntry>,
    /// In the order of their classes' names, and within one class, of their files.
    pub parts: Vec<PartEntry>,
}

pub fn slice(text: &str, (start, end): Span) -> &str {
    &text[start as usize..end as usize]
}

impl Index {
    /// Takes in the `.st` and `.txt` files at any depth under `root`.
    pub fn of_folder(root: &Path) -> io::Result<Self> {
        let (mut paths, mut folders) = (Vec::new(), vec![String::new()]);
        while let Some(folder) = folders.pop() {
            for entry in fs::read_dir(root.join(&folder))? {
                let path = format!("{folder}{}", entry?.file_name().display());
                if root.join(&path).is_dir() {
                    folders.push(path + "/");
                } else if path.ends_with(".st") || path.ends_with(".txt") {
                    paths.push(path);
                }
            }
        }
        paths.sort();
        let mut index = Self::default();
        for path in paths {
            let contents = fs::read_to_string(root.join(&path))?.replace("\r\n", "\n");
            let file = FileEntry { path: index.append(&path), text: index.append(&contents) };
            if path.ends_with(".st") {
                index.find_parts(file.text);
            }
            index.files.push(file);
        }
        index.parts.sort_by_key(|part| slice(&index.text, part.class));
        Ok(index)
    }

    fn append(&mut self, text: &str) -> Span {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        (start, self.text.len() as u32)
    }

    /// A part runs from a word outside all brackets to the bracket that closes the next one.
    fn find_parts(&mut self, (start, end): Span) {
        let mut bytes = (start..end).zip(slice(&self.text, (start, end)).bytes());
        let (mut line, mut depth, mut quote, mut is_private) = (1, 0, None, false);
        let mut open: Option<PartEntry> = None;
        while let Some((offset, byte)) = bytes.next() {
            line += u32::from(byte == b'\n');
            let rest = || slice(&self.text, (offset, end));
            match (quote, byte) {
                (Some(opener), _) => quote = quote.filter(|_| byte != opener),
                (None, b'"' | b'\'') => {
                    quote = Some(byte);
                    is_private |= open.is_none() && rest().starts_with("\"Private");
                }
                (None, b'$') => _ = bytes.next(),
                (None, b'[') => depth += 1,
                (None, b']') => {
                    depth -= 1;
                    if let Some(part) = open.take_if(|_| depth == 0) {
                        self.parts.push(PartEntry { text: (part.text.0, offset + 1), ..part });
                    }
                }
                (None, _) if open.is_none() && byte.is_ascii_alphabetic() => {
                    let named = rest().strip_prefix("class ").unwrap_or(rest());
                    let length = named.bytes().take_while(u8::is_ascii_alphanumeric).count();
                    let name = end - named.len() as u32;
                    open = Some(PartEntry {
                        class: (name, name + length as u32),
                        file: self.files.len() as u32,
                        text: (offset, end),
                        line,
                        is_private: std::mem::take(&mut is_private),
                    });
                }
                _ => {}
            }
        }
        // The parser says what is wrong with a part that is never closed.
        self.parts.extend(open);
    }
}
