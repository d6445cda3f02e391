//! Turns a file's bytes into text: UTF-8, UTF-16 or UTF-32, and Windows-1252 as a last resort.

use std::borrow::Cow;

const NOT_UTF8: &str = "bytes that are not UTF-8 were read as Windows-1252";
const DAMAGED: &str = "damaged UTF-16 or UTF-32 text was replaced by U+FFFD";

/// Bytes 0x80 to 0x9F of Windows-1252. All others are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text, and what was guessed to get it.
pub fn decode(bytes: &[u8]) -> (Cow<'_, str>, Option<&'static str>) {
    // Programs start with an ASCII character, so zero bytes give away a wide encoding that has no
    // byte-order mark.
    let (text, is_damaged) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes),
        _ => return narrow(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)),
    };
    (text.into(), is_damaged.then_some(DAMAGED))
}

fn narrow(bytes: &[u8]) -> (Cow<'_, str>, Option<&'static str>) {
    if let Ok(text) = str::from_utf8(bytes) {
        return (text.into(), None);
    }
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    // A UTF-8 file may have had a line pasted into it by an older editor, so what is valid is kept.
    let chunks = bytes.utf8_chunks();
    let text =
        chunks.flat_map(|run| run.valid().chars().chain(run.invalid().iter().map(character)));
    (text.collect(), Some(NOT_UTF8))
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
