//! Keeps sets and dictionaries working under another library's hash functions.
//!
//! They hold their keys' hashes. Identity hashes are saved with the objects, but those of strings,
//! numbers and collections are computed, and a later release may compute them differently.

use super::Refusal;
use crate::heap::OutOfMemory;
use crate::interpreter::Machine;
use crate::runtime::{Origin, Runtime, Stop};
use crate::value::Value;
use crate::{library, primitives};

/// Changes with the release, with the library's source, and with the hashes of some samples.
pub fn fingerprint(runtime: &mut Runtime) -> Result<u32, OutOfMemory> {
    let mut checksum = crc32fast::Hasher::new();
    checksum.update(env!("CARGO_PKG_VERSION").as_bytes());
    checksum.update(&library::checksum().to_le_bytes());
    let samples = [
        Value::NIL,
        Value::TRUE,
        Value::character('é'),
        Value::double(0.1),
        runtime.heap.new_i128(-3 << 70)?,
        runtime.new_symbol("fingerprint")?,
    ];
    for sample in samples {
        let hash = primitives::identity_hash(runtime, sample).as_small();
        checksum.update(&hash.unwrap_or_default().to_le_bytes());
    }
    Ok(checksum.finalize())
}

/// Has each hashed collection among the objects ask its keys for their hashes again.
pub fn rehash(machine: &mut Machine, mut objects: Vec<Value>) -> Result<(), Refusal> {
    let runtime = &mut machine.runtime;
    let Some(class) = runtime.class_named(Origin::Library, "HashedCollection")? else {
        return Ok(());
    };
    objects.retain(|object| runtime.inherits(object.class(), class));
    let collections = runtime.heap.new_array(&objects)?;
    let message = runtime.message(runtime.class(class).object, "_rehashAll:", &[collections]);
    machine.send(message).map(drop).map_err(|stop| {
        Refusal::NotRehashed(match stop {
            Stop::Error(error) | Stop::Interrupted(error) => error.to_string(),
            _ => "a hash method ended the program".into(),
        })
    })
}
