//! Ctrl-C where there is a prompt to go back to.

use crate::cli::process::{die_of_ctrl_c, is_ctrl_c_ignored};
use crate::cli::session::report;
use crate::heap::{Request, Signals};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

/// Code that waits for input or is deep in a primitive cannot answer, so this many end the process.
const MAX_UNANSWERED: u32 = 3;

#[derive(Clone, Copy)]
pub enum Activity {
    /// For an entry. The line editor reads Ctrl-C as a key; without one, it ends the process.
    Waiting,
    /// Ctrl-C stops the code with an error.
    Evaluating,
    /// Ctrl-C is only noted, for the debugger to find.
    Observing,
}

#[derive(Clone)]
pub struct CtrlC(Arc<State>);

struct State {
    signals: Arc<Signals>,
    activity: Mutex<Activity>,
    /// Since the activity began.
    presses: AtomicU32,
}

impl CtrlC {
    pub fn install(signals: Arc<Signals>, has_editor: bool) -> Self {
        let activity = Mutex::new(Activity::Waiting);
        let state = Arc::new(State { signals, activity, presses: AtomicU32::new(0) });
        let ctrl_c = Self(state.clone());
        if is_ctrl_c_ignored() {
            return ctrl_c;
        }
        // Without a handler, Ctrl-C ends the process.
        let _ = ctrlc::set_handler(move || {
            let activity = state.activity.lock().unwrap_or_else(PoisonError::into_inner);
            let presses = state.presses.fetch_add(1, Ordering::Relaxed) + 1;
            match *activity {
                Activity::Waiting if has_editor => {}
                Activity::Evaluating if presses < MAX_UNANSWERED => {
                    state.signals.request(Request::Interrupt)
                }
                Activity::Observing if presses < MAX_UNANSWERED => {}
                _ => {
                    report("Interrupted: stopped by the user");
                    die_of_ctrl_c();
                }
            }
        });
        ctrl_c
    }

    /// Forgets any press that came too late for the last activity.
    pub fn begin(&self, activity: Activity) {
        let mut current = self.0.activity.lock().unwrap_or_else(PoisonError::into_inner);
        *current = activity;
        self.0.presses.store(0, Ordering::Relaxed);
        self.0.signals.take(Request::Interrupt);
    }

    pub fn was_pressed(&self) -> bool {
        self.0.presses.load(Ordering::Relaxed) > 0
    }
}
