//! System: globals, class loading, output, clocks and the process.

use super::{control, native, symbol_operand, with_action};
use crate::heap::OutOfMemory;
use crate::os::names;
use crate::primitives::file::text_of;
use crate::primitives::operands::{self, Checked};
use crate::primitives::printing::write_text;
use crate::runtime::{
    Action, Control, ErrorKind, Frame, Origin, Outcome, Primitive, Runtime, Stop, fail,
};
use crate::value::Value;
use std::fs::File;
use std::io::Read;

pub const PRIMITIVES: &[Primitive] = &[
    native("System>>global:", |runtime, args| Ok(global(runtime, args[1])?.unwrap_or(Value::NIL))),
    native("System>>hasGlobal:", |runtime, args| {
        Ok(Value::boolean(global(runtime, args[1])?.is_some()))
    }),
    native("System>>global:put:", set_global),
    native("System>>load:", load),
    native("System>>loadFile:", load_file),
    native("System>>printString:", |runtime, args| write_text(runtime, args[1]).and(Ok(args[0]))),
    native("System>>printNewline", |runtime, args| print(runtime, args[0], "\n")),
    native("System>>errorPrint:", |runtime, args| print_error(runtime, args, "")),
    native("System>>errorPrintln:", |runtime, args| print_error(runtime, args, "\n")),
    with_action("System>>printStackTrace", Action::Inspect(print_stack_trace)),
    native("System>>time", |runtime, _| count(runtime, runtime.started.elapsed().as_millis())),
    native("System>>ticks", |runtime, _| count(runtime, runtime.started.elapsed().as_micros())),
    control("System>>fullGC", Control::Collect),
    native("System>>gcStats", collector_statistics),
    native("System>>exit:", exit),
];

fn global(runtime: &mut Runtime, name: Value) -> Checked<Option<Value>> {
    let name = symbol_operand(runtime, name)?;
    let binding = runtime.global_binding(Origin::Program, name);
    Ok(runtime.resolve(binding))
}

fn set_global(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let name = symbol_operand(runtime, args[1])?;
    runtime.set_global(name, args[2]);
    Ok(args[0])
}

fn load(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let name = symbol_operand(runtime, args[1])?;
    let name = runtime.name(name).clone();
    let class = runtime.class_named(Origin::Library, &name).map_err(Stop::Compile)?;
    Ok(class.map_or(Value::NIL, |class| runtime.class(class).object))
}

fn load_file(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let path = operands::text(runtime, args[1])?;
    // A file may have no end. A String takes four bytes for each character.
    let limit = runtime.heap.max_bytes() / 4;
    let mut bytes = Vec::new();
    match File::open(names::from_text(&path))
        .and_then(|file| file.take(limit as u64).read_to_end(&mut bytes))
    {
        Ok(length) if length == limit => Err(OutOfMemory.into()),
        Ok(_) => text_of(runtime, args[1], &bytes),
        Err(_) => Ok(Value::NIL),
    }
}

fn print(runtime: &mut Runtime, system: Value, text: &str) -> Outcome {
    runtime.console.write(text)?;
    Ok(system)
}

fn print_error(runtime: &mut Runtime, args: &[Value], ending: &str) -> Outcome {
    let text = operands::text(runtime, args[1])? + ending;
    runtime.console.write_error(&text)?;
    Ok(args[0])
}

fn print_stack_trace(runtime: &mut Runtime, args: &[Value], frames: &[Frame]) -> Outcome {
    let lines = runtime.visible_frames(frames).into_iter().map(|frame| runtime.trace_line(frame));
    let trace: String = lines.map(|line| format!("    at {line}\n")).collect();
    print(runtime, args[0], &trace)
}

fn count(runtime: &mut Runtime, amount: u128) -> Outcome {
    Ok(runtime.heap.new_i128(amount as i128)?)
}

fn collector_statistics(runtime: &mut Runtime, _: &[Value]) -> Outcome {
    let stats = runtime.heap.stats();
    let figures = [
        count(runtime, stats.collections.into())?,
        count(runtime, stats.total_pause.as_millis())?,
        count(runtime, stats.bytes_allocated.into())?,
    ];
    Ok(runtime.heap.new_array(&figures)?)
}

fn exit(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    match i32::try_from(operands::integer(runtime, args[1])?) {
        Ok(status) => Err(Stop::Exit(status).into()),
        Err(_) => fail(ErrorKind::Error, "an exit status must fit in 32 bits"),
    }
}
