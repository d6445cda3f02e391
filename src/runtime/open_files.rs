//! The files that a program has open. It knows each by a *handle*, which is never used again, so
//! that one which was closed, or saved in an image, leads nowhere.

use crate::os::channel::Channel;
use std::io;
use std::time::{SystemTime, UNIX_EPOCH};

/// A handle's low bits are its place in the table, and the rest a serial number.
const PLACE_BITS: u32 = 20;
const SERIALS: i64 = 1 << 26;

#[derive(Default)]
pub struct OpenFiles {
    /// The first place is standard input's.
    places: Vec<Option<(i64, Channel)>>,
    serial: i64,
}

impl OpenFiles {
    pub const STANDARD_INPUT: i64 = 0;

    pub fn add(&mut self, channel: Channel) -> i64 {
        if self.serial == 0 {
            let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
            self.serial = now.subsec_nanos().into();
        }
        self.serial = self.serial % SERIALS + 1;
        let free = (1..).find(|&place| self.places.get(place).is_none_or(Option::is_none));
        self.put(self.serial << PLACE_BITS | free.unwrap_or_default() as i64, channel)
    }

    /// Standard input is opened when it is first asked for.
    #[inline]
    pub fn get(&mut self, handle: i64) -> Option<&mut Channel> {
        if handle == Self::STANDARD_INPUT && self.places.first().is_none_or(Option::is_none) {
            self.open_standard_input();
        }
        let (own, channel) = self.places.get_mut(place_of(handle))?.as_mut()?;
        (*own == handle).then_some(channel)
    }

    pub fn remove(&mut self, handle: i64) -> Option<Channel> {
        self.get(handle)?;
        Some(self.places[place_of(handle)].take()?.1)
    }

    /// Tries every file, and answers the first failure. A command need not read all it is sent.
    pub fn flush(&mut self) -> io::Result<()> {
        let results = self.places.iter_mut().flatten().map(|(_, channel)| channel.flush());
        let failures = results.filter_map(Result::err);
        let failures: Vec<_> =
            failures.filter(|it| it.kind() != io::ErrorKind::BrokenPipe).collect();
        failures.into_iter().next().map_or(Ok(()), Err)
    }

    #[cold]
    fn open_standard_input(&mut self) {
        self.put(Self::STANDARD_INPUT, Channel::standard_input());
    }

    fn put(&mut self, handle: i64, channel: Channel) -> i64 {
        let place = place_of(handle);
        self.places.resize_with(self.places.len().max(place + 1), || None);
        self.places[place] = Some((handle, channel));
        handle
    }
}

#[inline]
fn place_of(handle: i64) -> usize {
    handle as usize % (1 << PLACE_BITS)
}
