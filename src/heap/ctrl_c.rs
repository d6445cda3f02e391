//! Turns Ctrl-C into a request for attention. It uses no thread, which would cost every program a
//! tenth of its start-up. No safe crate offers that, so it stands here, beside the requests.

use super::{Request, Signals};
use libc::c_int;
use std::sync::{Arc, OnceLock};

/// A long primitive reaches no safe point, so the process is ended this long after Ctrl-C.
const GRACE_SECONDS: u32 = 2;
const STATUS: c_int = 128 + libc::SIGINT;

static TARGET: OnceLock<Arc<Signals>> = OnceLock::new();

/// A shell starts a background job so, to keep the terminal's Ctrl-C from it.
pub fn is_ctrl_c_ignored() -> bool {
    // SAFETY: zeros are a valid action, and without a new one the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(libc::SIGINT, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}

/// Ends the process by the signal itself. A shell takes an exit, even with status 130, to mean that
/// the program has dealt with Ctrl-C, and goes on with its loop or script.
pub fn die_of_ctrl_c() -> ! {
    // SAFETY: none of these takes a pointer, and all are safe in a signal handler.
    unsafe {
        libc::signal(libc::SIGINT, libc::SIG_DFL);
        libc::raise(libc::SIGINT);
        // The first process of a container is immune to its own signals.
        libc::_exit(STATUS)
    }
}

/// Only the first call in a process has any effect.
pub fn interrupt_on_ctrl_c(signals: Arc<Signals>) {
    if !is_ctrl_c_ignored() && TARGET.set(signals).is_ok() {
        handle(libc::SIGINT, request_interrupt);
    }
}

/// A wait for input is not restarted after the handler, so that it too can be stopped.
fn handle(signal: c_int, handler: extern "C" fn(c_int)) {
    // SAFETY: zeros mean an empty mask, and both handlers are safe in a signal.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        action.sa_sigaction = handler as libc::sighandler_t;
        // The alarm may ring inside the other handler, and must be able to raise SIGINT there.
        action.sa_flags = libc::SA_NODEFER;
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
        // SAFETY: the pointer and the length are a string's, and the call is safe in a signal.
        unsafe { libc::write(libc::STDERR_FILENO, message.as_ptr().cast(), message.len()) };
        die_of_ctrl_c();
    }
}
