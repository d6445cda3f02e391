//! The envelope that tells a whole image from any other file.
//!
//! ```text
//! [signature: 8][version: 4][length of the body: 8][CRC-32 of the body: 4][body]     big-endian
//! ```

use super::Refusal;
use super::format::{Preface, put};
use crate::os::files::{self, Outlast};
use std::io::{self, Read};
use std::path::Path;

/// The first byte is not ASCII, so no text file starts like this.
const SIGNATURE: &[u8; 8] = b"\x89stvmimg";
/// Raised whenever the records change. Every earlier version stays readable.
const VERSION: u32 = 2;
pub const HEADER_BYTES: usize = 24;
/// No object takes more than this many times as much room in a file as on the heap.
const MAX_EXPANSION: u64 = 4;
/// Classes are not on the heap.
const ROOM_FOR_CODE: u64 = 1 << 30;

pub fn header(body: &[u8]) -> Vec<u8> {
    let (length, checksum) = (body.len() as u64, crc32fast::hash(body));
    [&SIGNATURE[..], &VERSION.to_be_bytes(), &length.to_be_bytes(), &checksum.to_be_bytes()]
        .concat()
}

/// The body of an image that is whole, and not too large for a heap of `max_heap` bytes. It is
/// given in today's format.
pub fn read(mut input: impl Read, max_heap: usize) -> Result<Vec<u8>, Refusal> {
    let mut header = Vec::new();
    input.by_ref().take(HEADER_BYTES as u64).read_to_end(&mut header)?;
    let (version, length, checksum) = parse_header(&header)?;
    let limit = (max_heap as u64).saturating_mul(MAX_EXPANSION).saturating_add(ROOM_FOR_CODE);
    // The buffer grows with what is really there, whatever the header claims.
    let mut body = Vec::new();
    if version == 1 {
        put(&mut body, &Preface { dialect: "course".into(), ..Preface::default() });
    }
    let start = body.len();
    let found = input.take(length.min(limit).saturating_add(1)).read_to_end(&mut body)? as u64;
    let with_header = |bytes: u64| bytes.saturating_add(HEADER_BYTES as u64);
    if found > length {
        Err(Refusal::Damaged("there are bytes after its end"))
    } else if found > limit {
        Err(Refusal::TooLarge)
    } else if found < length {
        Err(Refusal::Cut { found: with_header(found), expected: Some(with_header(length)) })
    } else if crc32fast::hash(&body[start..]) != checksum {
        Err(Refusal::Damaged("its checksum does not match"))
    } else {
        Ok(body)
    }
}

fn parse_header(header: &[u8]) -> Result<(u32, u64, u32), Refusal> {
    if header.is_empty() {
        return Err(Refusal::Empty);
    }
    if header.iter().zip(SIGNATURE).any(|(found, wanted)| found != wanted) {
        return Err(Refusal::Foreign);
    }
    if header.len() < HEADER_BYTES {
        return Err(Refusal::Cut { found: header.len() as u64, expected: None });
    }
    let number = |bytes: &[u8]| bytes.iter().fold(0, |high, &byte| high << 8 | u64::from(byte));
    match number(&header[8..12]) as u32 {
        0 => Err(Refusal::Damaged("it has no version")),
        version @ 1..=VERSION => {
            Ok((version, number(&header[12..20]), number(&header[20..]) as u32))
        }
        version => Err(Refusal::Newer { version, readable: VERSION }),
    }
}

/// Whatever goes wrong, `path` holds either all that it held before or the whole new image.
pub fn write(path: &Path, body: &[u8]) -> io::Result<()> {
    files::replace(path, &[&header(body), body], Outlast::PowerCut)
}
