//! Fiber and ProcessorScheduler: what the library builds processes from.

use super::{control, native, operands};
use crate::heap::Request;
use crate::runtime::{Control, ErrorKind, FiberControl, Origin, Outcome, Primitive, Runtime, fail};
use crate::value::Value;
use std::time::{Duration, Instant};

/// A sleep looks this often for a request to stop.
const NAP: Duration = Duration::from_millis(20);

pub static PRIMITIVES: &[Primitive] = &[
    on_fibers("Fiber_ADD", FiberControl::Add { is_main: false }),
    on_fibers("Fiber_ADD_MAIN", FiberControl::Add { is_main: true }),
    on_fibers("Fiber_SWITCH", FiberControl::Switch { ends: false }),
    on_fibers("Fiber_SWITCH_FOR_GOOD", FiberControl::Switch { ends: true }),
    on_fibers("Fiber_RUNNING", FiberControl::Running),
    on_fibers("Processor_MAY_SWITCH", FiberControl::MaySwitch),
    on_fibers("Processor_DESCRIBE_WAITS", FiberControl::DescribeWaits),
    native("Processor_REGISTER", 0, |runtime, args| {
        if runtime.global(Origin::Library, "Processor") != Some(args[0]) {
            return operands::wrong_type(runtime, "Processor", args[0]);
        }
        Ok(*runtime.scheduler.object.get_or_insert(args[0]))
    }),
    native("Processor_SET_ALARM", 1, set_alarm),
    native("Processor_SLEEP_UNTIL", 1, sleep_until),
    native("Processor_REPORT_UNCAUGHT", 1, |runtime, args| {
        let process = operands::text(runtime, args[1])?;
        if let Some(error) = runtime.uncaught.take() {
            runtime.console.write_error(&format!("{error}\n    in {process}\n"))?;
        }
        Ok(args[0])
    }),
    native("Processor_STOP", 0, |runtime, _| super::exception::stop(runtime)),
    native("Processor_SET_FINALISED", 2, |runtime, args| {
        runtime.start_watching_lifetimes();
        runtime.heap.set_finalised(args[1], args[2] == Value::TRUE);
        Ok(args[0])
    }),
    native("Processor_NEXT_TO_FINALISE", 0, |runtime, _| {
        Ok(runtime.heap.next_to_finalise().unwrap_or(Value::NIL))
    }),
];

const fn on_fibers(name: &'static str, what: FiberControl) -> Primitive {
    control(name, 0, Control::Fiber(what))
}

/// The instant at which `Time microsecondClockValue` will be this.
fn instant(runtime: &Runtime, microseconds: Value) -> operands::Checked<Instant> {
    let microseconds = operands::integer(runtime, microseconds)?.max(0) as u64;
    match runtime.started.checked_add(Duration::from_micros(microseconds)) {
        Some(instant) => Ok(instant),
        None => fail(ErrorKind::Error, "the time is too far off"),
    }
}

fn set_alarm(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let deadline = instant(runtime, args[1])?;
    runtime.start_preempting_loops();
    match runtime.scheduler.set_alarm(deadline, &runtime.heap.signals) {
        Ok(()) => Ok(args[0]),
        Err(error) => fail(ErrorKind::Error, format!("cannot start a timer: {error}")),
    }
}

/// May wake early. What has been written is shown first.
fn sleep_until(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let left = instant(runtime, args[1])?.saturating_duration_since(Instant::now());
    if !left.is_zero() && !runtime.heap.signals.is_requested(Request::Interrupt) {
        runtime.flush_output()?;
        std::thread::sleep(left.min(NAP));
    }
    Ok(args[0])
}
