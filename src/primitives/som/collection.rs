//! Array's `at:put:`, and the hash behind the embedded library's Set and Dictionary.

use super::{native, tagged};
use crate::primitives::object::identity_hash;
use crate::primitives::{array, operands};
use crate::runtime::{Intrinsic, Outcome, Primitive, Runtime, hash_text, hash_words};
use crate::value::{ClassId, Value};

pub const PRIMITIVES: &[Primitive] = &[
    tagged("Array>>at:put:", Intrinsic::AtPutAnsweringSelf, |runtime, args| {
        operands::array(runtime, args[0])?;
        array::store(runtime, args, args[2]).map(|_| args[0])
    }),
    native("LibraryIndex>>hashOf:", hash),
    native("LibraryIndex>>hashes:usingIdentity:", hash_agrees_with_equality),
];

/// Values that the core classes call equal hash alike: 2 and 2.0, or a Symbol and its String.
fn hash(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let hash = match runtime.heap.code_points(args[1]) {
        Some(text) => hash_text(text),
        None => {
            // A small integer is its own hash, which would put its multiples in one chain.
            let bits = identity_hash(runtime, args[1]).bits();
            hash_words(&[bits as u32, (bits >> 32) as u32])
        }
    };
    Ok(Value::wrapped(hash.into()))
}

/// Whether the first argument's `==`, and unless the second is true its `=`, are a core class's.
fn hash_agrees_with_equality(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let selectors: &[&str] = if args[2] == Value::TRUE { &["=="] } else { &["==", "="] };
    let is_core = |selector: &&str| {
        let selector = runtime.intern(selector);
        let method = runtime.lookup(args[1].class(), selector);
        method.is_some_and(|method| runtime.method(method).holder.0 < ClassId::RESERVED)
    };
    Ok(Value::boolean(!args[1].is_object() || selectors.iter().all(is_core)))
}
