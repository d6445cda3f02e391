//! Context: a copy of the running frames, as a backtrace would show them.

use crate::runtime::{Action, ErrorKind, Frame, Origin, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use fxhash::FxHashMap;

pub static PRIMITIVES: &[Primitive] = &[Primitive {
    name: "Context_CURRENT",
    arity: Some(0),
    action: Action::Inspect(current),
    intrinsic: None,
}];

fn current(runtime: &mut Runtime, _: &[Value], frames: &[Frame]) -> Outcome {
    let class =
        runtime.global(Origin::Library, "Context").and_then(|class| runtime.as_class(class));
    let Some(header) = class.and_then(|class| runtime.class(class).instance_header(class)) else {
        return fail(ErrorKind::UndefinedGlobal, "Context is not defined");
    };
    // A deep stack is mostly the same few places, so their descriptions are shared.
    let mut places = FxHashMap::default();
    let mut sender = Value::NIL;
    for frame in runtime.visible_frames(frames).into_iter().rev() {
        let place = match places.get(&(frame.function, frame.offset)) {
            Some(&place) => place,
            None => describe_place(runtime, frame)?,
        };
        places.insert((frame.function, frame.offset), place);
        let context = runtime.heap.new_object(header, 0)?;
        // A program may have given the class more fields, after these.
        runtime.heap.fields_mut(context)[..3].copy_from_slice(&[frame.receiver, sender, place]);
        sender = context;
    }
    Ok(sender)
}

/// The Array whose elements the methods of Context answer.
fn describe_place(runtime: &mut Runtime, frame: Frame) -> Outcome {
    let line = runtime.trace_line(frame);
    let method = runtime.method(frame.function.method);
    let is_library = method.module.origin == Origin::Library;
    let parts = [
        runtime.symbol_object(method.selector)?,
        runtime.heap.new_string(&line.method)?,
        runtime.heap.new_string(&line.file)?,
        Value::count(line.line as usize),
        Value::count(line.column as usize),
        Value::boolean(frame.function.block.is_some()),
        Value::boolean(is_library),
    ];
    parts.into_iter().for_each(|part| runtime.heap.make_read_only(part));
    Ok(runtime.heap.new_array(&parts)?)
}
