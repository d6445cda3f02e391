//! File names, arguments and environment variables as text, and back again without loss.
//!
//! On Unix they are any bytes. One that is not part of a UTF-8 character is kept as the private-use
//! character U+10FE00 plus its value.

use std::ffi::{OsStr, OsString};

#[cfg(unix)]
const ESCAPE_BASE: u32 = 0x10_FE00;

#[cfg(unix)]
fn escaped_byte(character: char) -> Option<u8> {
    let byte = u8::try_from(u32::from(character).checked_sub(ESCAPE_BASE)?).ok()?;
    (!byte.is_ascii()).then_some(byte)
}

#[cfg(unix)]
pub fn to_text(name: &OsStr) -> String {
    let escape = |byte: u8| char::from_u32(ESCAPE_BASE + u32::from(byte));
    let mut text = String::with_capacity(name.len());
    for run in name.as_encoded_bytes().utf8_chunks() {
        for character in run.valid().chars() {
            match escaped_byte(character) {
                // A name may really hold one of the escapes, which must not come back as one byte.
                Some(_) => text.extend(character.to_string().bytes().filter_map(escape)),
                None => text.push(character),
            }
        }
        text.extend(run.invalid().iter().copied().filter_map(escape));
    }
    text
}

#[cfg(unix)]
pub fn from_text(text: &str) -> OsString {
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        match escaped_byte(character) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    std::os::unix::ffi::OsStringExt::from_vec(bytes)
}

#[cfg(not(unix))]
pub fn to_text(name: &OsStr) -> String {
    name.to_string_lossy().into_owned()
}

#[cfg(not(unix))]
pub fn from_text(text: &str) -> OsString {
    text.into()
}

/// A name that a program holds as bytes.
pub fn from_bytes(bytes: &[u8]) -> OsString {
    #[cfg(unix)]
    return std::os::unix::ffi::OsStringExt::from_vec(bytes.to_vec());
    #[cfg(not(unix))]
    String::from_utf8_lossy(bytes).into_owned().into()
}
