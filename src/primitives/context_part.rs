//! ContextPart: a copy of the running frames, as a Smalltalk-80 system would have them. Such a
//! system compiles conditionals and loops as jumps, so their blocks get no context here either.

use super::operands::Checked;
use crate::bytecode::{Body, Instruction};
use crate::heap::Header;
use crate::runtime::{
    Action, ErrorKind, Frame, FunctionId, Method, Origin, Outcome, Primitive, Runtime,
    SIGNALLING_SELECTORS, fail,
};
use crate::value::Value;
use fxhash::FxHashMap;

pub static PRIMITIVES: &[Primitive] = &[
    inspecting("ContextPart_CURRENT", |runtime, _, frames| chain(runtime, frames, Value::NIL)),
    inspecting("ContextPart_ABRIDGED", abridged),
];

const fn inspecting(
    name: &'static str,
    function: fn(&mut Runtime, &[Value], &[Frame]) -> Outcome,
) -> Primitive {
    Primitive { name, arity: Some(0), action: Action::Inspect(function), intrinsic: None }
}

/// An abridged copy of more frames than this keeps only some at each end.
const MAX_UNABRIDGED: usize = 1000;
const KEPT_AT_EACH_END: usize = 40;

#[rustfmt::skip]
const COMPILED_AS_JUMPS: &[&str] = &[
    "ifTrue:", "ifFalse:", "ifTrue:ifFalse:", "ifFalse:ifTrue:", "and:", "or:", "whileTrue:",
    "whileFalse:", "whileTrue", "whileFalse", "repeat", "to:do:", "to:by:do:", "timesRepeat:",
];

/// These have a context although stvm's own backtraces leave them out, as the methods that signal
/// do, unless it is the library's plumbing that sends them.
const GUARDING: &[&str] = &["on:do:", "ensure:", "ifCurtailed:"];

/// A frame, with the innermost of the jumping blocks that are running in it, or itself.
#[derive(Clone, Copy)]
struct Activation {
    frame: Frame,
    innermost: Frame,
}

/// For a report, which an endless recursion must not make endless too.
fn abridged(runtime: &mut Runtime, _: &[Value], frames: &[Frame]) -> Outcome {
    if frames.len() <= MAX_UNABRIDGED {
        return chain(runtime, frames, Value::NIL);
    }
    let outer = chain(runtime, &frames[frames.len() - KEPT_AT_EACH_END..], Value::NIL)?;
    let header = header_of(runtime, "OmittedContexts")?;
    let gap = runtime.heap.new_object(header, 0)?;
    runtime.heap.fields_mut(gap)[1] = outer;
    chain(runtime, &frames[..KEPT_AT_EACH_END], gap)
}

/// A program may have given the class more fields, but no fewer.
fn header_of(runtime: &mut Runtime, name: &str) -> Checked<Header> {
    let class = runtime.global(Origin::Library, name).and_then(|class| runtime.as_class(class));
    let class = class.filter(|&class| runtime.class(class).fields.len() >= 3);
    class
        .and_then(|class| runtime.class(class).instance_header(class))
        .map_or_else(|| fail(ErrorKind::Error, format!("{name} is not a class of contexts")), Ok)
}

/// The context of the innermost frame. That of the outermost has this parent.
fn chain(runtime: &mut Runtime, frames: &[Frame], mut parent: Value) -> Outcome {
    let of_method = header_of(runtime, "MethodContext")?;
    let of_block = header_of(runtime, "BlockContext")?;
    // A deep stack is mostly the same few places, so their descriptions are shared.
    let mut places = FxHashMap::default();
    for activation @ Activation { frame, innermost } in
        activations(runtime, frames).into_iter().rev()
    {
        let key = (frame.function, innermost.function, innermost.offset);
        let place = match places.get(&key) {
            Some(&place) => place,
            None => describe_place(runtime, activation)?,
        };
        places.insert(key, place);
        let header = if frame.function.block.is_some() { of_block } else { of_method };
        let context = runtime.heap.new_object(header, 0)?;
        runtime.heap.fields_mut(context)[..3].copy_from_slice(&[frame.receiver, parent, place]);
        parent = context;
    }
    Ok(parent)
}

/// Innermost first.
fn activations(runtime: &Runtime, frames: &[Frame]) -> Vec<Activation> {
    let mut hidden = FxHashMap::default();
    let mut is_hidden = |frame: &Frame| {
        *hidden
            .entry(frame.function)
            .or_insert_with(|| (runtime.dialect.hides_frame)(runtime, frame.function))
    };
    let is_among = |frame: Frame, selectors: &[&str]| {
        let selector = &**runtime.name(runtime.method(frame.function.method).selector);
        frame.function.block.is_none() && selectors.contains(&selector)
    };
    let mut activations: Vec<Activation> = Vec::new();
    for (index, &frame) in frames.iter().enumerate() {
        let has_context = !is_hidden(&frame)
            || is_among(frame, SIGNALLING_SELECTORS)
            || (is_among(frame, GUARDING) && !frames.get(index + 1).is_some_and(&mut is_hidden));
        if !has_context {
            continue;
        }
        let jumps_into = |inner: FunctionId| {
            inner.block.is_some()
                && inner.method == frame.function.method
                && sent(runtime, frame).is_some_and(|(name, _)| COMPILED_AS_JUMPS.contains(&name))
        };
        match activations.last_mut() {
            Some(inner) if jumps_into(inner.frame.function) => inner.frame = frame,
            _ => activations.push(Activation { frame, innermost: frame }),
        }
    }
    activations
}

/// The selector that a frame is sending, and whether it goes to `super`.
fn sent(runtime: &Runtime, frame: Frame) -> Option<(&str, bool)> {
    let module = &runtime.method(frame.function.method).module;
    match Instruction::decode(&runtime.body(frame.function).code, frame.offset as usize)?.0 {
        Instruction::Send { selector, .. } => Some((module.name(selector), false)),
        Instruction::SendSuper { selector, .. } => Some((module.name(selector), true)),
        _ => None,
    }
}

/// The Array whose elements the methods of ContextPart answer.
fn describe_place(runtime: &mut Runtime, Activation { frame, innermost }: Activation) -> Outcome {
    let line = runtime.trace_line(innermost);
    let (sent, is_to_super) = sent(runtime, innermost).unwrap_or_default();
    let sent = sent.to_owned();
    let method = runtime.method(frame.function.method).clone();
    let needs_home = frame.function.block.is_some_and(|block| needs_home(&method, block));
    let parts = [
        runtime.symbol_object(method.selector)?,
        runtime.class(method.holder).object,
        runtime.heap.new_string(&line.file)?,
        Value::count(line.line as usize),
        Value::count(runtime.body(frame.function).nargs.into()),
        runtime.new_symbol(&sent)?,
        Value::boolean(is_to_super),
        Value::boolean(needs_home),
    ];
    runtime.heap.make_read_only(parts[2]);
    Ok(runtime.heap.new_array(&parts)?)
}

/// Whether a block, or one inside it, has a `^` or uses a variable of its method.
fn needs_home(method: &Method, block: u16) -> bool {
    let instructions =
        |body: &Body| Instruction::all(&body.code).map(|it| it.1).collect::<Vec<_>>();
    let mut unread = vec![(None, 0, false)];
    while let Some((function, depth, is_inside)) = unread.pop() {
        for instruction in instructions(method.body(function)) {
            match instruction {
                Instruction::Block { index } => {
                    unread.push((Some(index), depth + 1, is_inside || index == block));
                }
                Instruction::Return if is_inside => return true,
                Instruction::PushLocal { scope, .. } | Instruction::StoreLocal { scope, .. }
                    if is_inside && scope == depth =>
                {
                    return true;
                }
                _ => {}
            }
        }
    }
    false
}
