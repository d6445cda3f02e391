//! Turns the bytes of source or data into text: UTF-8, UTF-16 or UTF-32, and Windows-1252 as a last
//! resort.

use std::borrow::Cow;

const NOT_UTF8: &str = "bytes that are not UTF-8 were read as Windows-1252";
const DAMAGED: &str = "damaged UTF-16 or UTF-32 text was replaced by U+FFFD";

/// Bytes 0x80 to 0x9F of Windows-1252. All others are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Wide text has a zero byte among its first so many, or else needs a byte-order mark.
pub const SAMPLE_BYTES: usize = 4096;

#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    /// UTF-8, with Windows-1252 for the bytes that are not.
    Narrow,
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
}

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// What had to be guessed, of which the user should be warned.
    pub guess: Option<&'static str>,
}

impl Decoded<'_> {
    /// The text of a file's start, less its byte-order mark.
    pub fn unmarked(&self) -> &str {
        self.text.trim_start_matches('\u{feff}')
    }

    /// A line for the user about the file with this name.
    pub fn warning(&self, name: &str) -> Option<String> {
        self.guess.map(|guess| format!("{name}: warning: {guess}"))
    }
}

impl Encoding {
    /// Programs start with an ASCII character, so zero bytes give away a wide encoding that has no
    /// byte-order mark.
    pub fn of_source(bytes: &[u8]) -> Self {
        Self::marked(bytes).unwrap_or(match bytes {
            [1..=0x7f, 0, 0, 0, ..] => Self::Utf32Le,
            [0, 0, 0, 1..=0x7f, ..] => Self::Utf32Be,
            [1..=0x7f, 0, ..] => Self::Utf16Le,
            [0, 1..=0x7f, ..] => Self::Utf16Be,
            _ => Self::Narrow,
        })
    }

    /// Data may start with any character, and may hold zeros of its own, as the output of
    /// `find -print0` does. So without a mark, all of `bytes` must look like wide text.
    pub fn of_data(bytes: &[u8], is_whole: bool) -> Self {
        Self::marked(bytes).unwrap_or_else(|| {
            let may_be_wide =
                bytes.len() > 2 && bytes[..bytes.len().min(SAMPLE_BYTES)].contains(&0);
            let mut wide = [Self::Utf32Le, Self::Utf32Be, Self::Utf16Le, Self::Utf16Be].into_iter();
            wide.find(|wide| may_be_wide && wide.suits(bytes, is_whole)).unwrap_or(Self::Narrow)
        })
    }

    fn marked(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0xff, 0xfe, 0, 0, ..] => Some(Self::Utf32Le),
            [0, 0, 0xfe, 0xff, ..] => Some(Self::Utf32Be),
            [0xff, 0xfe, ..] => Some(Self::Utf16Le),
            [0xfe, 0xff, ..] => Some(Self::Utf16Be),
            [0xef, 0xbb, 0xbf, ..] => Some(Self::Narrow),
            _ => None,
        }
    }

    /// Whether `bytes` are sound text in this wide encoding, and likelier that than narrow text.
    fn suits(self, bytes: &[u8], is_whole: bool) -> bool {
        let Decoded { text, guess } = self.decode(bytes);
        // A stream may have been read up to the middle of a character.
        let text = text.trim_end_matches(|last| !is_whole && last == char::REPLACEMENT_CHARACTER);
        let is_damaged = guess.is_some() && text.contains(char::REPLACEMENT_CHARACTER);
        let is_control = |code: char| code < ' ' && !code.is_whitespace() && code != '\x1b';
        if is_damaged || text.is_empty() || text.contains(is_control) {
            return false;
        }
        let latin = text.chars().filter(|&character| character <= '\u{ff}').count();
        let could_be_narrow = || {
            str::from_utf8(bytes)
                .is_ok_and(|text| !text.contains(|it| it != '\0' && is_control(it)))
        };
        // Read as UTF-32, short lines of UTF-16 are characters of the high planes.
        self.unit_bytes() == 4 && text.contains(|character| character <= '\u{ffff}')
            || latin * 4 >= text.chars().count() * 3
            || text.contains([' ', '\t', '\r', '\n']) && !could_be_narrow()
    }

    pub fn unit_bytes(self) -> usize {
        match self {
            Self::Narrow => 1,
            Self::Utf16Le | Self::Utf16Be => 2,
            Self::Utf32Le | Self::Utf32Be => 4,
        }
    }

    /// The number that the bytes of one code unit stand for.
    pub fn unit(self, bytes: &[u8]) -> u32 {
        let push = |high: u32, &byte: &u8| high << 8 | u32::from(byte);
        match self {
            Self::Utf16Le | Self::Utf32Le => bytes.iter().rfold(0, push),
            _ => bytes.iter().fold(0, push),
        }
    }

    pub fn decode(self, bytes: &[u8]) -> Decoded<'_> {
        let (text, is_damaged) = match self {
            Self::Narrow => return narrow(bytes),
            Self::Utf16Le => utf16(bytes, u16::from_le_bytes),
            Self::Utf16Be => utf16(bytes, u16::from_be_bytes),
            Self::Utf32Le => utf32(bytes, u32::from_le_bytes),
            Self::Utf32Be => utf32(bytes, u32::from_be_bytes),
        };
        Decoded { text: text.into(), guess: is_damaged.then_some(DAMAGED) }
    }

    pub fn encode(self, text: &str) -> Cow<'_, [u8]> {
        match self {
            Self::Narrow => text.as_bytes().into(),
            Self::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Self::Utf32Le => text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
            Self::Utf32Be => text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
        }
    }
}

fn narrow(bytes: &[u8]) -> Decoded<'_> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Decoded { text: text.into(), guess: None };
    }
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    // A UTF-8 file may have had a line pasted into it by an older editor, so what is valid is kept.
    let chunks = bytes.utf8_chunks();
    let text =
        chunks.flat_map(|run| run.valid().chars().chain(run.invalid().iter().map(character)));
    Decoded { text: text.collect(), guess: Some(NOT_UTF8) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, bool) {
    let (units, rest) = bytes.as_chunks();
    collect(char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> (String, bool) {
    let (units, rest) = bytes.as_chunks();
    collect(units.iter().copied().map(unit).map(char::from_u32), rest)
}

/// The text, and whether any of it was damaged or cut short.
fn collect(characters: impl Iterator<Item = Option<char>>, rest: &[u8]) -> (String, bool) {
    let mut is_damaged = false;
    let text = characters
        .chain((!rest.is_empty()).then_some(None))
        .inspect(|character| is_damaged |= character.is_none())
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect();
    (text, is_damaged)
}
