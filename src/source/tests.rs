//! Files as editors save them, and errors as users see them.

use super::*;
use crate::compiler::tests::program;

const TEXT: &str = "'café 😀' size.\n2 print\n";

fn decoded(bytes: &[u8]) -> (String, Option<String>) {
    let (source, warning) = Source::decode("f.st", bytes).unwrap();
    (source.text, warning)
}

#[test]
fn every_unicode_encoding_is_read_with_or_without_a_mark() {
    for text in [
        TEXT.to_owned(),
        format!("\u{feff}{TEXT}"),
        TEXT.replace('\n', "\r\n"),
        TEXT.replace('\n', "\r"),
    ] {
        let encodings: [Vec<u8>; 5] = [
            text.bytes().collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
        ];
        for bytes in encodings {
            assert_eq!(decoded(&bytes), (TEXT.to_owned(), None));
        }
    }
}

#[test]
fn other_bytes_are_windows_1252_with_a_warning() {
    let warning = "f.st: warning: bytes that are not UTF-8 were read as Windows-1252".to_owned();
    assert_eq!(
        decoded(b"'caf\xe9 \x80\x93\x9f'"),
        ("'café €“Ÿ'".to_owned(), Some(warning.clone()))
    );
    assert_eq!(decoded(b"'\xc3\xa9 \xe9'"), ("'é é'".to_owned(), Some(warning)));
}

#[test]
fn damaged_utf16_is_read_with_a_warning() {
    for bytes in [&b"\xff\xfe1\0\0\xd8"[..], b"\xff\xfe1\x002"] {
        let (text, warning) = decoded(bytes);
        assert_eq!(text, "1\u{fffd}");
        assert!(warning.unwrap().contains("damaged"));
    }
}

#[test]
fn unusual_blanks_separate_tokens_and_stay_in_strings() {
    assert_eq!(program("\u{a0}1\u{202f}+\u{200b}2\u{c}\u{1a}"), program(" 1 + 2"));
    assert_ne!(program("'\u{a0}'"), program("' '"));
}

#[test]
fn an_oversized_file_is_refused() {
    let error = Source::decode("f.st", &vec![0; MAX_FILE_BYTES + 1]).unwrap_err();
    assert_eq!(error.to_string(), "f.st: error: the file is too large (the limit is 64 MB)");
}

fn shown(text: &str, line: u32, column: u32) -> String {
    CompileError::at(&Source::new("f.st", text), Position { line, column }, "bad".into())
        .to_string()
}

#[test]
fn the_caret_stands_under_its_character() {
    assert_eq!(shown("a\nb c\nd", 2, 3), "f.st:2:3: error: bad\nb c\n  ^");
    assert_eq!(shown("\t'é日' x", 1, 7), "f.st:1:7: error: bad\n\t'é日' x\n\t      ^");
    assert_eq!(shown("a\u{1b}", 1, 3), "f.st:1:3: error: bad\na\u{fffd}\n  ^");
    assert_eq!(shown("a", 5, 1), "f.st:5:1: error: bad");
}

#[test]
fn a_long_line_is_shown_around_the_caret() {
    let text = format!("{}X{}", "a".repeat(500), "b".repeat(500));
    let (before, after) = ("a".repeat(60), "b".repeat(59));
    let expected = format!("f.st:1:501: error: bad\n...{before}X{after}...\n{:63}^", "");
    assert_eq!(shown(&text, 1, 501), expected);
}
