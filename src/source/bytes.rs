//! Text as a dialect whose strings are bytes holds it: one character, below 256, for each byte.

pub fn widened(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// Reads the bytes as UTF-8, for people and for Rust. A character that is not part of a sequence
/// stays as it is, so decoded text may be mixed in.
pub fn decoded(text: &str) -> String {
    let (mut result, mut bytes) = (String::with_capacity(text.len()), Vec::new());
    let flush = |bytes: &mut Vec<u8>, result: &mut String| {
        for run in bytes.utf8_chunks() {
            *result += run.valid();
            *result += &widened(run.invalid());
        }
        bytes.clear();
    };
    for character in text.chars() {
        if let Ok(byte) = u8::try_from(character) {
            bytes.push(byte);
        } else {
            flush(&mut bytes, &mut result);
            result.push(character);
        }
    }
    flush(&mut bytes, &mut result);
    result
}

/// The column, in characters, of the place in a decoded line that is at `column` in bytes.
pub fn decoded_column(line: &str, column: u32) -> u32 {
    1 + line.char_indices().take_while(|&(offset, _)| offset + 1 < column as usize).count() as u32
}

#[test]
fn decoding_undoes_widening_and_spares_decoded_text() {
    for text in ["", "plain", "naïve ← 😀"] {
        assert_eq!(decoded(&widened(text.as_bytes())), text);
        assert_eq!(decoded(text), text);
    }
    assert_eq!([1, 3, 4].map(|column| decoded_column("éa", column)), [1, 2, 3]);
}
