//! `stvm` as one process among others: Ctrl-C, closed pipes and full disks.
#![cfg(unix)]

use crate::support::{Outcome, check_all, command, finish, run};
use std::fs::File;
use std::io::Read;
use std::process::{Child, Command};
use std::time::Duration;

/// Starts `stvm eval`, and waits until the program has come to `code`.
fn start(flags: &[&str], classes: &str, code: &str) -> Child {
    let source = format!("{classes} | x | x := 0. 'ready' print. Transcript flush. {code}");
    let mut child = command(["eval"]).args(flags).arg(source).spawn().unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0; "ready\n".len()]).unwrap();
    child
}

fn interrupt(child: Child) -> Outcome {
    // The pause is not needed to pass. It lets a loop reach fast code, which is the harder case.
    std::thread::sleep(Duration::from_millis(100));
    let kill = format!("kill -INT {}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    finish(child)
}

#[test]
fn ctrl_c_stops_every_kind_of_loop_with_a_backtrace() {
    let classes = "class T [ fib: n [ ^n < 2 ifTrue: [n] ifFalse: [(self fib: n - 1) + (self fib: n - 2)] ] ]";
    let loops = [
        "[true] whileTrue",
        "[x < 1] whileTrue: []",
        "[false] whileFalse: [x := x + 0.5d]",
        "[] repeat",
        "1 to: 100000000000000 do: [:i | ]",
        "100000000000000 timesRepeat: []",
        "x := [true]. x whileTrue: x",
        "[x := {1. 2}] repeat",
        "T new fib: 99",
        "[1 / 0] on: ZeroDivide do: [:error | error retry]",
        "[[[] repeat] on: Exception do: [:error | nil]] repeat",
    ];
    check_all(&loops, |code| {
        for flags in [&[][..], &["--plain"]] {
            let outcome = interrupt(start(flags, classes, code));
            let is_right = outcome.status == Some(130)
                && outcome.stderr.starts_with("Interrupted")
                && outcome.stderr.contains("at MainClass>>main (<eval>:1:");
            if !is_right {
                return Err(format!("{code} with {flags:?}: {outcome:?}"));
            }
        }
        Ok(())
    });
}

#[test]
fn ctrl_c_stops_a_program_that_waits_for_input() {
    let child = start(&[], "", "Stdin nextLine");
    let outcome = interrupt(child);
    assert!(
        outcome.status == Some(130) && outcome.stderr.contains("at MainClass>>main (<eval>:1:"),
        "{outcome:?}"
    );
}

#[test]
fn ctrl_c_ends_a_program_that_cannot_reach_a_safe_point() {
    // Nothing reads the pipe, so the write never ends.
    let mut child = start(&[], "", "[x print] repeat");
    let _unread = child.stdout.take();
    let outcome = interrupt(child);
    assert!(
        outcome.status == Some(130) && outcome.stderr.starts_with("Interrupted"),
        "{outcome:?}"
    );
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for code in ["[x print] repeat", "[[x print] on: Exception do: [:error | nil]] repeat"] {
        let mut child = start(&[], "", code);
        drop(child.stdout.take());
        assert_eq!(finish(child).success(), "");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for code in ["3", "3 print. Smalltalk exit: 0", "[3 print] repeat"] {
        let outcome = run(command(["eval", code]).stdout(File::create("/dev/full").unwrap()), "");
        assert_eq!(outcome.status, Some(1), "{code}");
        assert!(outcome.stderr.contains("cannot write to standard output"), "{outcome:?}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn an_error_that_cannot_be_reported_still_has_its_status() {
    let outcome = run(command(["eval", "1 / 0"]).stderr(File::create("/dev/full").unwrap()), "");
    assert_eq!(outcome.status, Some(1));
}
