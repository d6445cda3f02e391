//! The handlers that pass the cursor to a method of the machine and go on wherever it leaves it.

use crate::interpreter::handlers::dispatch::handler;

macro_rules! slow_paths {
    ($($(#[$attribute:meta])* $name:ident => $method:ident;)*) => {
        $(handler!($(#[$attribute])* $name |cpu| {
            cpu.machine().cursor = *cpu;
            cpu.machine().$method();
            cpu.go(cpu.machine().cursor)
        });)*
    };
}

slow_paths! {
    /// A guard has failed.
    #[cold] fail => recover;
    /// A loop's back edge has found a request waiting.
    #[cold] poll => poll_in_loop;
    /// A send has missed its cache, or found the stack full or a request waiting.
    #[cold] send => send_slowly;
    /// A cache holds something that no handler does itself.
    #[cold] perform => perform_pending;
    #[cold] diverted => follow_pending_diversion;
    /// A primitive has left its result in the receiver's register and a request waiting.
    #[cold] poll_after_native => answer_from_base;
    #[cold] first_call => lower_on_first_call;
    #[cold] hot_routine => optimise_routine;
    #[cold] hot_loop => optimise_loop;
    #[cold] refill => refill_run;
    #[cold] new_large_array => new_array_slowly;
    guard_universal => check_universal;
    make_array => make_array;
    return_to_home => return_to_home;
    observe => observe;
}
