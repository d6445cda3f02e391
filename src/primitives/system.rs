//! SystemDictionary, Time and Random: globals, the process and its clocks.

use super::operands;
use super::{control, native};
use crate::os::names;
use crate::runtime::{Control, ErrorKind, Origin, Outcome, Primitive, Runtime, Stop, fail};
use crate::value::Value;
use std::time::{SystemTime, UNIX_EPOCH};

pub static PRIMITIVES: &[Primitive] = &[
    native("SystemDictionary_AT", 1, |runtime, args| match global(runtime, args[1])? {
        Some(value) => Ok(value),
        None => fail(
            ErrorKind::UndefinedGlobal,
            format!("{} is not defined", operands::text(runtime, args[1])?),
        ),
    }),
    native("SystemDictionary_INCLUDES_KEY", 1, |runtime, args| {
        Ok(Value::boolean(global(runtime, args[1])?.is_some()))
    }),
    native("SystemDictionary_AT_PUT", 2, |runtime, args| {
        let name = operands::symbol(runtime, args[1])?;
        runtime.set_global(name, args[2]);
        Ok(args[2])
    }),
    native("SystemDictionary_REMOVE", 1, |runtime, args| {
        let name = operands::symbol(runtime, args[1])?;
        runtime.set_global(name, Value::UNBOUND);
        Ok(args[0])
    }),
    native("SystemDictionary_KEYS", 0, keys),
    native("SystemDictionary_ARGUMENTS", 0, |runtime, _| {
        let arguments: Result<Vec<Value>, _> =
            runtime.arguments.iter().map(|text| runtime.heap.new_string(text)).collect();
        Ok(runtime.heap.new_array(&arguments?)?)
    }),
    native("SystemDictionary_GETENV", 1, |runtime, args| {
        let value = std::env::var_os(names::from_text(&operands::text(runtime, args[1])?));
        Ok(value
            .map_or(Ok(Value::NIL), |value| runtime.heap.new_string(&names::to_text(&value)))?)
    }),
    native("SystemDictionary_ENVIRONMENT", 0, |runtime, _| {
        let texts = std::env::vars_os().flat_map(|(name, value)| [name, value]);
        let texts: Result<Vec<Value>, _> =
            texts.map(|text| runtime.heap.new_byte_string(text.as_encoded_bytes())).collect();
        Ok(runtime.heap.new_array(&texts?)?)
    }),
    native("SystemDictionary_EXIT", 1, |runtime, args| {
        Err(Stop::Exit(super::array::byte(runtime, args[1])?.into()).into())
    }),
    control("SystemDictionary_COLLECT", 0, Control::Collect),
    control("SystemDictionary_SNAPSHOT", 1, Control::Snapshot),
    native("Time_MICROSECONDS", 0, |runtime, _| {
        Ok(runtime.heap.new_i128(runtime.started.elapsed().as_micros() as i128)?)
    }),
    native("Time_MICROSECONDS_SINCE_EPOCH", 0, |runtime, _| {
        let elapsed = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        Ok(runtime.heap.new_i128(elapsed.as_micros() as i128)?)
    }),
    native("Random_BITS", 2, random_bits),
];

fn global(runtime: &mut Runtime, name: Value) -> operands::Checked<Option<Value>> {
    let name = operands::symbol(runtime, name)?;
    let binding = runtime.global_binding(Origin::Program, name);
    Ok(runtime.resolve(binding))
}

/// Without the library's globals, of which the program holds those it has happened to use.
fn keys(runtime: &mut Runtime, _: &[Value]) -> Outcome {
    let mut keys = Vec::new();
    for (name, value) in runtime.program_globals().collect::<Vec<_>>() {
        let library = runtime.global_binding(Origin::Library, name);
        if runtime.binding_value(library) != value {
            keys.push(runtime.symbol_object(name)?);
        }
    }
    Ok(runtime.heap.new_array(&keys)?)
}

/// The top 46 bits of a SplitMix64 generator's output, given its seed and how far it has come.
fn random_bits(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (seed, count) =
        (operands::integer(runtime, args[1])?, operands::integer(runtime, args[2])?);
    let mut bits = (seed as u64).wrapping_add((count as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15));
    bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    Ok(Value::wrapped(((bits ^ bits >> 31) >> 18) as i64))
}
