//! What the VM knows of the library's scheduler: the object, and the alarm that it has set.

use crate::heap::{Request, Signals};
use crate::value::Value;
use std::io;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Instant;

const ALARM_STACK_BYTES: usize = 64 << 10;

#[derive(Default)]
pub struct Scheduler {
    /// `Processor`, once a program has used it.
    pub object: Option<Value>,
    /// The way to the alarm's thread, which starts when it is first needed and ends with the VM.
    alarm: Option<Sender<Instant>>,
    /// When the alarm will ring, or last did.
    deadline: Option<Instant>,
}

impl Scheduler {
    /// Has [`Request::Preempt`] made at the deadline, or sooner if the alarm is set for that
    /// already.
    pub fn set_alarm(&mut self, deadline: Instant, signals: &Arc<Signals>) -> io::Result<()> {
        if self.deadline.is_some_and(|set| set <= deadline && set > Instant::now()) {
            return Ok(());
        }
        if self.alarm.is_none() {
            let ((sender, deadlines), signals) = (channel(), signals.clone());
            let thread = std::thread::Builder::new().stack_size(ALARM_STACK_BYTES);
            thread.spawn(move || ring(&deadlines, &signals))?;
            self.alarm = Some(sender);
        }
        self.deadline = Some(deadline);
        self.alarm.iter().try_for_each(|alarm| alarm.send(deadline)).map_err(io::Error::other)
    }
}

fn ring(deadlines: &Receiver<Instant>, signals: &Signals) {
    let mut next = deadlines.recv().ok();
    while let Some(deadline) = next {
        next = match deadlines.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
            Err(RecvTimeoutError::Timeout) => {
                signals.request(Request::Preempt);
                deadlines.recv().ok()
            }
            other => other.ok(),
        };
    }
}
