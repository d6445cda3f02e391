//! Decodes a stream as its lines arrive, so that a program can answer one before the next is sent.

use super::encoding::{Decoded, Encoding};
use std::io::{self, BufRead};

/// It takes only whole lines from the stream, so that a reader of bytes can take turns with it.
#[derive(Default)]
pub struct LineDecoder {
    /// Known once the end of a line has been seen.
    encoding: Option<Encoding>,
    /// The start of a line whose end has not come yet.
    pending: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Lines {
    One,
    AllThatAreReady,
}

impl LineDecoder {
    /// Reads once. Answers the lines that this completes, with their endings, or `None` if it
    /// completes none. The text is empty only at the end of the stream.
    pub fn read(
        &mut self,
        input: &mut impl BufRead,
        wanted: Lines,
    ) -> io::Result<Option<Decoded<'static>>> {
        let ready = input.fill_buf()?;
        let (held, is_at_end) = (self.pending.len(), ready.is_empty());
        self.pending.extend_from_slice(ready);
        if self.encoding.is_none() && (is_at_end || ready.iter().any(|byte| b"\r\n".contains(byte)))
        {
            self.encoding = Some(Encoding::of_data(&self.pending, is_at_end));
        }
        let end = if is_at_end { Some(held) } else { self.line_end(held, wanted) };
        let taken = end.map_or(self.pending.len(), |end| end.max(held));
        self.pending.truncate(taken);
        input.consume(taken - held);
        let Some((encoding, end)) = self.encoding.zip(end) else { return Ok(None) };
        let Decoded { text, guess } = encoding.decode(&self.pending[..end]);
        let text = text.into_owned().into();
        self.pending.drain(..end);
        Ok(Some(Decoded { text, guess }))
    }

    pub fn pending_bytes(&self) -> usize {
        self.pending.len()
    }

    /// Gives up on a line that is too long, but keeps in step with the stream's code units.
    pub fn drop_pending(&mut self) {
        let part_of_unit = self.pending.len() % self.encoding.map_or(4, Encoding::unit_bytes);
        self.pending = self.pending.split_off(self.pending.len() - part_of_unit);
    }

    /// Where the first or the last line ends, given that none did within `searched` bytes.
    fn line_end(&self, searched: usize, wanted: Lines) -> Option<usize> {
        let encoding = self.encoding?;
        let width = encoding.unit_bytes();
        let count = self.pending.len() / width;
        let unit = |index: usize| encoding.unit(&self.pending[index * width..][..width]);
        // Whether a CR ends a line is not known until it is seen that no LF follows.
        let mut ends = ((searched / width).saturating_sub(1)..count).filter(|&at| match unit(at) {
            0x0d => at + 1 < count && unit(at + 1) != 0x0a,
            code => code == 0x0a,
        });
        let last_unit = if wanted == Lines::One { ends.next() } else { ends.next_back() };
        last_unit.map(|at| (at + 1) * width)
    }
}
