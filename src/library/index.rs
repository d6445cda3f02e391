//! Finds where each class and method is in the library's files, without parsing them. The build
//! script runs this, so that starting up costs the same however large the library grows.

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
    /// Its heading and its variables, with no methods.
    pub outline: Span,
    pub line: u32,
    /// The comment before it starts with "Private".
    pub is_private: bool,
    /// Its runs of [`Index::methods`], for instances and then for the class.
    pub methods: [(u32, u32); 2],
}

#[derive(Clone, Copy, Debug)]
pub struct MethodEntry {
    /// Of the selector.
    pub hash: u32,
    pub selector: Span,
    pub text: Span,
    pub line: u32,
    pub column: u32,
}

#[derive(Default)]
pub struct Index {
    /// Every file's path and contents, and the names and outlines, end to end.
    pub text: String,
    /// In the order of their paths.
    pub files: Vec<FileEntry>,
    /// In the order of their classes' names, and within one class, of their files.
    pub parts: Vec<PartEntry>,
    /// Each run is in the order of its hashes.
    pub methods: Vec<MethodEntry>,
}

pub fn slice(text: &str, (start, end): Span) -> &str {
    &text[start as usize..end as usize]
}

pub fn hash(selector: &str) -> u32 {
    selector.bytes().fold(0, |hash: u32, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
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
                index.find_parts(&contents, file.text.0);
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
    fn find_parts(&mut self, contents: &str, start: u32) {
        let mut scanner = Scanner { text: contents, at: 0, line: 1, is_private: false };
        while scanner.skip_blanks() {
            let (line, is_private) = (scanner.line, std::mem::take(&mut scanner.is_private));
            let mut outline = scanner.take_through('[').to_owned();
            let named = outline.strip_prefix("class ").unwrap_or(&outline);
            let class = self.append(named.split([' ', ':', '[']).next().unwrap_or_default());
            let mut sides = [Vec::new(), Vec::new()];
            while scanner.skip_blanks() && !scanner.rest().starts_with(']') {
                let (first, line) = (scanner.at, scanner.line);
                let column =
                    contents[..first].rsplit('\n').next().unwrap_or_default().len() as u32 + 1;
                let Some((selector, is_class_side)) = scanner.member() else {
                    outline = format!("{outline} {}", &contents[first..scanner.at]);
                    continue;
                };
                let text = (start + first as u32, start + scanner.at as u32);
                let (hash, selector) = (hash(&selector), self.append(&selector));
                sides[usize::from(is_class_side)].push(MethodEntry {
                    hash,
                    selector,
                    text,
                    line,
                    column,
                });
            }
            let outline = self.append(&(outline + scanner.take_through(']')));
            scanner.is_private = false;
            let methods = sides.map(|mut side| {
                side.sort_by_key(|method| method.hash);
                self.methods.extend(&side);
                ((self.methods.len() - side.len()) as u32, self.methods.len() as u32)
            });
            let file = self.files.len() as u32;
            self.parts.push(PartEntry { class, file, outline, line, is_private, methods });
        }
    }
}

/// Reads just enough of the course's syntax to tell where a member of a class ends. The parser
/// says what is wrong with one that is malformed.
struct Scanner<'a> {
    text: &'a str,
    at: usize,
    line: u32,
    /// A comment that starts with "Private" has been passed.
    is_private: bool,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken = &self.rest()[..length];
        self.line += taken.matches('\n').count() as u32;
        self.at += length;
        taken
    }

    fn take_through(&mut self, last: char) -> &'a str {
        self.take(self.rest().find(last).map_or(self.rest().len(), |at| at + 1))
    }

    /// Passes comments too, and tells whether anything is left.
    fn skip_blanks(&mut self) -> bool {
        loop {
            self.take(self.rest().len() - self.rest().trim_start().len());
            if !self.rest().starts_with('"') {
                return !self.rest().is_empty();
            }
            self.take(1);
            self.is_private |= self.take_through('"').starts_with("Private");
        }
    }

    /// Takes a method, and answers its selector and whether it is the class side's; or takes a list
    /// of variables.
    fn member(&mut self) -> Option<(String, bool)> {
        let rest = self.rest();
        let head = &rest[..rest.find('[').unwrap_or(rest.len())];
        let (head, has_primitive) =
            head.split_once("<primitive:").map_or((head, false), |it| (it.0, true));
        let words: Vec<&str> = head.split_whitespace().collect();
        let is_class_side = words.len() > 1 && words[0] == "class";
        let words = &words[usize::from(is_class_side)..];
        // The method `| other` has no second bar, and `|| other` has no name between its two.
        if words.first().is_some_and(|first| first.starts_with('|') && *first != "||")
            && head.matches('|').count() > 1
        {
            self.take_through('|');
            self.take_through('|');
            return None;
        }
        self.take(head.len());
        if has_primitive {
            self.take_through('>');
        }
        if self.rest().trim_start().starts_with('[') {
            self.skip_body();
        }
        Some((words.iter().copied().step_by(2).collect(), is_class_side))
    }

    fn skip_body(&mut self) {
        let mut depth = 0;
        while let Some(next) = self.rest().chars().next() {
            self.take(next.len_utf8());
            match next {
                '"' | '\'' => _ = self.take_through(next),
                '$' => _ = self.take(self.rest().chars().next().map_or(0, char::len_utf8)),
                '[' => depth += 1,
                ']' if depth == 1 => return,
                ']' => depth -= 1,
                _ => {}
            }
        }
    }
}
