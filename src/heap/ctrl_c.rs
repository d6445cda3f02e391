//! Turns Ctrl-C into a request for attention. It uses no thread, which would cost every program a
//! tenth of its start-up.

use super::{Request, Signals};
use libc::c_int;
use std::sync::{Arc, OnceLock};

/// A long primitive reaches no safe point, so the process is ended this long after Ctrl-C.
const GRACE_SECONDS: u32 = 2;
const STATUS: c_int = 128 + libc::SIGINT;

static TARGET: OnceLock<Arc<Signals>> = OnceLock::new();

/// Only the first call in a process has any effect.
pub fn interrupt_on_ctrl_c(signals: Arc<Signals>) {
    if TARGET.set(signals).is_ok() {
        handle(libc::SIGINT, request_interrupt);
    }
}

/// A wait for input is not restarted after the handler, so that it too can be stopped.
fn handle(signal: c_int, handler: extern "C" fn(c_int)) {
    // SAFETY: zeros mean no flags and an empty mask, and both handlers are safe in a signal.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        action.sa_sigaction = handler as libc::sighandler_t;
        libc::sigaction(signal, &action, std::ptr::null_mut());
    }
}

extern "C" fn request_interrupt(_: c_int) {
    let Some(signals) = TARGET.get() else { return };
    if !signals.is_requested(Request::Interrupt) {
        signals.request(Request::Interrupt);
        handle(libc::SIGALRM, end_process);
        // SAFETY: it only sets a timer.
        unsafe { libc::alarm(GRACE_SECONDS) };
    }
}

extern "C" fn end_process(_: c_int) {
    // Once the request has been taken, the program is ending by itself.
    if TARGET.get().is_some_and(|signals| signals.is_requested(Request::Interrupt)) {
        let message = "Interrupted: stopped by the user\n";
        // SAFETY: the pointer and the length are a string's, and both calls are safe in a signal.
        unsafe {
            libc::write(libc::STDERR_FILENO, message.as_ptr().cast(), message.len());
            libc::_exit(STATUS);
        }
    }
}
