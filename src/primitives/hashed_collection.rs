//! HashedCollection: its growth, and its search for the keys whose `hash` and `=` are the VM's own.
//! Any other key is the library's to search for, in the same arrays.
//!
//! Closing the gaps that removals leave moves entries, so an enumeration finds its place again by
//! an entry's *serial*: its number among all that were ever added. Whatever moves entries stores a
//! new Array in `_serials`, with those of the first entries. The rest count on from its last, or
//! from 1 if it is nil.
//!
//! A program can put anything in those fields, so every step is checked.

use super::operands::{self, Checked};
use super::{native, object};
use crate::heap::{Format, Header, Heap};
use crate::runtime::{ErrorKind, Outcome, Primitive, Runtime, fail};
use crate::value::{ClassId, Value};
use num_integer::Integer;
use num_traits::ToPrimitive;

pub static PRIMITIVES: &[Primitive] = &[
    native("HashedCollection_FIND_EQUAL", 1, find::<EQUAL, false>),
    native("HashedCollection_FIND_SAME", 1, find::<SAME, false>),
    native("HashedCollection_FIND_OR_ADD_EQUAL", 1, find::<EQUAL, true>),
    native("HashedCollection_FIND_OR_ADD_SAME", 1, find::<SAME, true>),
    native("HashedCollection_ADD", 2, |runtime, args| {
        operands::integer(runtime, args[2])?;
        add(&mut runtime.heap, args[0], args[1], args[2])
    }),
    native("HashedCollection_NEXT_SERIAL", 0, |runtime, args| {
        next_serial(&runtime.heap, args[0]).map_or_else(damaged, Ok)
    }),
    native("HashedCollection_RELOCATE", 2, |runtime, args| {
        relocate(&runtime.heap, args[0], args[1], args[2]).map_or_else(damaged, Ok)
    }),
    native("HashedCollection_REBUILD", 1, |runtime, args| {
        let room = operands::size(runtime, args[1])?;
        rebuild(&mut runtime.heap, args[0], room).and(Ok(args[0]))
    }),
];

const EQUAL: bool = false;
const SAME: bool = true;

// The fields, in the order that HashedCollection.st declares them.
const HEADS: usize = 0;
const LINKS: usize = 1;
const HASHES: usize = 2;
const KEYS: usize = 3;
const VALUES: usize = 4;
const FIRST: usize = 5;
const USED: usize = 6;
const SIZE: usize = 7;
const SERIALS: usize = 8;
type Fields = [Value; 9];

#[inline(always)]
fn fields(heap: &Heap, collection: Value) -> Option<&Fields> {
    heap.fields(collection).first_chunk()
}

#[cold]
fn damaged<T>() -> Checked<T> {
    fail(ErrorKind::TypeError, "the receiver is not a sound hashed collection")
}

/// `hash \\ count`
#[inline(always)]
fn bucket(heap: &Heap, hash: Value, count: usize) -> Option<usize> {
    match hash.as_small() {
        Some(hash) => hash.checked_rem_euclid(count as i64).map(|bucket| bucket as usize),
        None => bucket_of_large(heap, hash, count),
    }
}

#[cold]
fn bucket_of_large(heap: &Heap, hash: Value, count: usize) -> Option<usize> {
    heap.integer(hash).filter(|_| count > 0)?.mod_floor(&count.into()).to_usize()
}

/// The key's entry; if it has none, 0 or a new one. Nil if only the library can tell.
fn find<const BY_IDENTITY: bool, const ADDS: bool>(
    runtime: &mut Runtime,
    args: &[Value],
) -> Outcome {
    let &[collection, key] = args else { return damaged() };
    let hash = match key.as_code_point() {
        _ if runtime.redefines_equality => return Ok(Value::NIL),
        _ if key.is_small() => key,
        Some(code) => Value::wrapped(code.into()),
        None if BY_IDENTITY => object::identity_hash(runtime, key),
        None => match runtime.text_hash(key) {
            Some(hash) => Value::wrapped(hash.into()),
            None if runtime.compares_by_identity(key.class()) => {
                object::identity_hash(runtime, key)
            }
            None => return Ok(Value::NIL),
        },
    };
    match search::<BY_IDENTITY>(runtime, collection, key, hash) {
        Some(entry) if ADDS && entry == Value::count(0) => {
            add(&mut runtime.heap, collection, key, hash)
        }
        entry => Ok(entry.unwrap_or(Value::NIL)),
    }
}

#[inline(always)]
fn search<const BY_IDENTITY: bool>(
    runtime: &Runtime,
    collection: Value,
    key: Value,
    hash: Value,
) -> Option<Value> {
    let heap = &runtime.heap;
    let fields = fields(heap, collection)?;
    let array = |field: usize| heap.plain_array(fields[field]);
    let heads = array(HEADS)?;
    let mut entry = *heads.get(bucket(heap, hash, heads.len())?)?;
    while !entry.is_nil() {
        let offset = (entry.as_small()? - 1) as usize;
        let other = *array(KEYS)?.get(offset)?;
        if other == key && (BY_IDENTITY || key.class() != ClassId::STRING) {
            return Some(entry);
        }
        // A String that has changed since it was added is not found even by itself.
        if *array(HASHES)?.get(offset)? == hash
            && (other == key || is_match::<BY_IDENTITY>(runtime, other, key)?)
        {
            return Some(entry);
        }
        // Links lead to earlier entries only, so the search ends.
        let next = *array(LINKS)?.get(offset)?;
        entry = (next.address() <= offset).then_some(next)?;
    }
    Some(Value::count(0))
}

#[inline(never)]
fn is_match<const BY_IDENTITY: bool>(runtime: &Runtime, a: Value, b: Value) -> Option<bool> {
    let heap = &runtime.heap;
    if BY_IDENTITY {
        return Some(heap.same(a, b));
    }
    let has_same_text = heap.plain_text(a)? == heap.plain_text(b)?;
    Some(has_same_text && (runtime.dialect.symbols_equal_strings || a.class() == b.class()))
}

#[inline(never)]
fn add(heap: &mut Heap, collection: Value, key: Value, hash: Value) -> Outcome {
    let Some(before) = fields(heap, collection) else { return damaged() };
    if heap.plain_array(before[KEYS]).map(|keys| Value::count(keys.len())) == Some(before[USED]) {
        let Some(size) = before[SIZE].as_small() else { return damaged() };
        rebuild(heap, collection, size.max(0) as usize * 2 + 3)?;
    }
    append(heap, collection, key, hash).map_or_else(damaged, Ok)
}

#[inline(always)]
fn append(heap: &mut Heap, collection: Value, key: Value, hash: Value) -> Option<Value> {
    let fields = *fields(heap, collection)?;
    let (offset, size) = (fields[USED].as_small()? as usize, fields[SIZE].as_small()?);
    let entry = Value::count(offset.wrapping_add(1));
    *heap.plain_array_mut(fields[KEYS])?.get_mut(offset)? = key;
    *heap.plain_array_mut(fields[HASHES])?.get_mut(offset)? = hash;
    let bucket = bucket(heap, hash, heap.plain_array(fields[HEADS])?.len())?;
    let link = std::mem::replace(heap.plain_array_mut(fields[HEADS])?.get_mut(bucket)?, entry);
    *heap.plain_array_mut(fields[LINKS])?.get_mut(offset)? = link;
    let fields: &mut Fields = heap.fields_mut(collection).first_chunk_mut()?;
    (fields[USED], fields[SIZE]) = (entry, Value::wrapped(size + 1));
    Some(entry)
}

/// Moves the entries to new arrays with this much room, leaving out the removed ones.
fn rebuild(heap: &mut Heap, collection: Value, room: usize) -> Checked<()> {
    let Some(&old) = fields(heap, collection) else { return damaged() };
    let room = room.min(heap.max_bytes()).max(7);
    // All are made before any is stored, so that running out of memory changes nothing.
    let mut new = old;
    for field in (HEADS..=VALUES).filter(|&field| !old[field].is_nil()) {
        let length = if field == HEADS { prime_from(room + room / 2) } else { room };
        new[field] = heap.new_object(Header::new(ClassId::ARRAY, Format::Values, 0), length)?;
    }
    if old[USED] != old[SIZE] {
        let Some(serials) = remaining_serials(heap, &old) else { return damaged() };
        new[SERIALS] = heap.new_array(&serials)?;
    }
    let Some(size) = move_entries(heap, &old, &new) else { return damaged() };
    (new[FIRST], new[USED], new[SIZE]) = (Value::count(1), Value::count(size), Value::count(size));
    heap.fields_mut(collection)[..new.len()].copy_from_slice(&new);
    Ok(())
}

fn serial(heap: &Heap, serials: Value, offset: usize) -> Option<i64> {
    let from_one = [Value::count(1)];
    let known = if serials.is_nil() { &from_one } else { heap.plain_array(serials)? };
    let nearest = offset.min(known.len().checked_sub(1)?);
    Some(known[nearest].as_small()?.wrapping_add((offset - nearest) as i64))
}

/// The serial of each entry that is not removed, then that of the next to be added.
fn remaining_serials(heap: &Heap, old: &Fields) -> Option<Vec<Value>> {
    let (start, used) = ((old[FIRST].as_small()? - 1) as usize, old[USED].as_small()? as usize);
    let hashes = heap.plain_array(old[HASHES])?.get(..used)?;
    let offsets = (start..used).filter(|&offset| !hashes[offset].is_nil()).chain([used]);
    offsets.map(|offset| serial(heap, old[SERIALS], offset).map(Value::wrapped)).collect()
}

fn next_serial(heap: &Heap, collection: Value) -> Option<Value> {
    let fields = fields(heap, collection)?;
    serial(heap, fields[SERIALS], fields[USED].as_small()? as usize).map(Value::wrapped)
}

/// Where an entry of the time of `old_serials` is now, or the next one if it is gone.
fn relocate(heap: &Heap, collection: Value, entry: Value, old_serials: Value) -> Option<Value> {
    let fields = fields(heap, collection)?;
    let wanted = serial(heap, old_serials, (entry.as_small()? - 1) as usize)?;
    let (mut low, mut high) = (0, usize::try_from(fields[USED].as_small()?).ok()?);
    while low < high {
        let middle = low.midpoint(high);
        if serial(heap, fields[SERIALS], middle)? < wanted {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    Some(Value::count(low + 1))
}

/// Answers how many there are.
fn move_entries(heap: &mut Heap, old: &Fields, new: &Fields) -> Option<usize> {
    let (mut start, used) = ((old[FIRST].as_small()? - 1) as usize, old[USED].as_small()? as usize);
    let mut size = 0;
    while start < used {
        let hashes = heap.plain_array(old[HASHES])?.get(start..used)?;
        let run = hashes.iter().take_while(|hash| !hash.is_nil()).count();
        for field in [HASHES, KEYS, VALUES] {
            if run > 0 && !old[field].is_nil() {
                heap.copy_elements::<Value>((new[field], size), (old[field], start), run)?;
            }
        }
        (start, size) = (start + run + 1, size + run);
    }
    let buckets = heap.plain_array(new[HEADS])?.len();
    for offset in 0..size {
        let bucket = bucket(heap, *heap.plain_array(new[HASHES])?.get(offset)?, buckets)?;
        let head = heap.plain_array_mut(new[HEADS])?.get_mut(bucket)?;
        let link = std::mem::replace(head, Value::count(offset + 1));
        *heap.plain_array_mut(new[LINKS])?.get_mut(offset)? = link;
    }
    Some(size)
}

/// With a prime number of buckets, keys in strides do not pile up. For a huge table it is enough
/// to have no small factor.
fn prime_from(least: usize) -> usize {
    let has_factor = |number: usize| {
        let divisors = (3..30_000).step_by(2).take_while(|divisor| divisor * divisor <= number);
        divisors.into_iter().any(|divisor| number.is_multiple_of(divisor))
    };
    (least | 1..).step_by(2).find(|&number| !has_factor(number)).unwrap_or(least)
}
