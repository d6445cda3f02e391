//! What the debugger shows of processes other than the one that it has stopped in.

use super::pause::BACKTRACE_FRAMES;
use super::sources::describe;
use crate::cli::observing::{drop_loader, is_library};
use crate::interpreter::{Machine, ProcessView};
use crate::runtime::Frame;

fn shown_frames(machine: &Machine, process: &ProcessView) -> Vec<Frame> {
    let mut frames = machine.frames_of(process);
    drop_loader(&machine.runtime, &mut frames, |frame| frame.function);
    machine.runtime.visible_frames(&frames)
}

/// A line for each process, with the innermost place in the program's own code.
pub fn listing(machine: &Machine) -> String {
    let line = |process: &ProcessView| {
        let (runtime, frames) = (&machine.runtime, shown_frames(machine, process));
        let own = frames.iter().find(|frame| !is_library(runtime, frame.function));
        let place = own.or(frames.first()).map_or(String::new(), |frame| {
            format!(", in {}", describe(runtime, frame.function, frame.offset))
        });
        let marker = if process.is_running { '>' } else { ' ' };
        format!("{marker} {}: {}{place}", process.label, process.state)
    };
    let lines = Vec::from_iter(machine.processes().iter().map(line));
    if lines.is_empty() { "There is only the main process.".into() } else { lines.join("\n") }
}

pub fn backtrace(machine: &Machine, number: usize) -> Result<String, String> {
    let process = machine.processes().into_iter().find(|it| it.number == number as i64);
    let process = process.ok_or(format!("there is no process {number}"))?;
    let frames = shown_frames(machine, &process);
    let line = |frame: &Frame| {
        format!("    at {}", describe(&machine.runtime, frame.function, frame.offset))
    };
    let mut lines = vec![format!("{}: {}", process.label, process.state)];
    lines.extend(frames.iter().take(BACKTRACE_FRAMES).map(line));
    if frames.len() > BACKTRACE_FRAMES {
        lines.push(format!("    ... {} more frames", frames.len() - BACKTRACE_FRAMES));
    }
    Ok(lines.join("\n"))
}
