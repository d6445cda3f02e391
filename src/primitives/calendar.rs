//! Calendar: Gregorian dates, as days since the start of 1970, and the local time zone.

use super::native;
use super::operands::{Checked, integer};
use crate::runtime::{ErrorKind, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use std::sync::LazyLock;
use tz::{TimeZone, UtcDateTime};

pub static PRIMITIVES: &[Primitive] = &[
    native("Calendar_DATE", 1, date),
    native("Calendar_START_OF_MONTH", 2, start_of_month),
    native("Calendar_OFFSET", 1, offset),
];

const SECONDS_PER_DAY: i64 = 86_400;

/// UTC if the system names no zone that can be read.
static LOCAL_ZONE: LazyLock<TimeZone> = LazyLock::new(|| {
    let zone = std::env::var("TZ").map(|name| TimeZone::from_posix_tz(&name));
    zone.unwrap_or_else(|_| TimeZone::local()).unwrap_or_else(|_| TimeZone::utc())
});

fn in_calendar(date: Option<UtcDateTime>) -> Checked<UtcDateTime> {
    date.map_or_else(|| fail(ErrorKind::Error, "the date is outside the calendar"), Ok)
}

/// An Array of a day's year, month and day of the month.
fn date(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let seconds = integer(runtime, args[1])?.saturating_mul(SECONDS_PER_DAY);
    let date = in_calendar(UtcDateTime::from_timespec(seconds, 0).ok())?;
    let parts = [date.year().into(), date.month().into(), date.month_day().into()];
    Ok(runtime.heap.new_array(&parts.map(Value::wrapped))?)
}

fn start_of_month(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let month = u8::try_from(integer(runtime, args[1])?).ok();
    let year = i32::try_from(integer(runtime, args[2])?).ok();
    let start = |(year, month)| UtcDateTime::new(year, month, 1, 0, 0, 0, 0).ok();
    Ok(Value::wrapped(in_calendar(year.zip(month).and_then(start))?.unix_time() / SECONDS_PER_DAY))
}

/// How many seconds local time is ahead of UTC, so many seconds after the start of 1970.
fn offset(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let local = LOCAL_ZONE.find_local_time_type(integer(runtime, args[1])?);
    Ok(Value::wrapped(local.map_or(0, |local| local.ut_offset().into())))
}
