//! Integers on the heap all have one class in the VM, but programs see several, by size and sign.

use crate::primitives::operands;
use crate::runtime::{Diversion, ErrorKind, Message, Outcome, Runtime, fail};
use crate::value::Value;

/// Sends a selector and an Array of arguments, as if the receiver were an instance of a class.
pub fn send_as(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (class, selector) =
        (operands::class(runtime, args[1])?, operands::symbol(runtime, args[2])?);
    let arguments = operands::array(runtime, args[3])?.to_vec();
    match runtime.lookup(class, selector) {
        Some(method) => {
            let message = Message { receiver: args[0], selector, arguments };
            Err(Box::new(Diversion::Invoke(method, message)))
        }
        None => fail(ErrorKind::Error, "the class has no such method"),
    }
}
