//! `stvm` as one process among others: Ctrl-C, closed pipes and full disks.
#![cfg(unix)]

use crate::support::{Outcome, check_all, command, command_after, finish, run};
use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::process::{Child, Command};
use std::time::Duration;

const KILLED_BY_CTRL_C: Option<i32> = Some(-libc::SIGINT);

/// Starts `stvm eval`, and waits until the program has come to `code`.
fn start(flags: &[&str], classes: &str, code: &str) -> Child {
    let source = format!("{classes} | x | x := 0. 'ready' print. Transcript flush. {code}");
    let mut child = command(["eval"]).args(flags).arg(source).spawn().unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0; "ready\n".len()]).unwrap();
    child
}

fn interrupt(child: Child) -> Outcome {
    press_ctrl_c(&child);
    finish(child)
}

fn press_ctrl_c(child: &Child) {
    // The pause is not needed to pass. It lets a loop reach fast code, which is the harder case.
    std::thread::sleep(Duration::from_millis(100));
    let kill = format!("kill -INT {}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

#[test]
fn ctrl_c_stops_every_kind_of_loop_with_a_backtrace() {
    let classes = "class T [ fib: n [ ^n < 2 ifTrue: [n] ifFalse: [(self fib: n - 1) + (self fib: \
        n - 2)] ] ]";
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
            let is_right = outcome.status == KILLED_BY_CTRL_C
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
        outcome.status == KILLED_BY_CTRL_C
            && outcome.stderr.contains("at MainClass>>main (<eval>:1:"),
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
        outcome.status == KILLED_BY_CTRL_C && outcome.stderr.starts_with("Interrupted"),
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

#[test]
fn an_ignored_ctrl_c_stays_ignored_and_an_exit_with_its_status_is_an_exit() {
    let code = "'ready' print. Stdin nextLine print. Smalltalk exit: 130";
    for (arguments, entry) in
        [(&["eval", code][..], String::new()), (&["repl"], format!("{code}\n"))]
    {
        let mut child = command_after("trap '' INT", arguments).spawn().unwrap();
        let mut input = child.stdin.take().unwrap();
        input.write_all(entry.as_bytes()).unwrap();
        child.stdout.as_mut().unwrap().read_exact(&mut [0; "ready\n".len()]).unwrap();
        press_ctrl_c(&child);
        input.write_all(b"still here\n").unwrap();
        let outcome = finish(child);
        assert_eq!((&*outcome.stdout, outcome.status), ("still here\n", Some(130)), "{outcome:?}");
    }
}

/// The status of `stvm ARGUMENTS` with `input`, when nothing reads its output.
fn status_unread(arguments: &[&str], input: &str) -> Option<i32> {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    run(command(arguments).stdout(writer), input).status
}

#[test]
fn a_closed_pipe_hides_no_exit_status() {
    let programs = [
        ("1 print. Smalltalk exit: 3", 3),
        ("1 print. Transcript flush. Stderr show: 'bad'. Smalltalk exit: 3", 3),
        ("1 print. Transcript flush. 1 / 0", 1),
    ];
    for (program, status) in programs {
        for tool in ["run", "trace", "profile", "test"] {
            assert_eq!(status_unread(&[tool, "-"], program), Some(status), "{tool}: {program}");
        }
    }
    assert_eq!(status_unread(&["repl"], "1 print\nSmalltalk exit: 3\n"), Some(3));
    assert_eq!(
        status_unread(&["run", "-"], "1 to: 20000 do: [:i | i print]. Smalltalk exit: 3"),
        Some(3)
    );
    assert_eq!(status_unread(&["bench", "-"], "1 / 0"), Some(1));
}

#[test]
fn a_test_run_succeeds_only_if_every_test_has_passed() {
    let bodies =
        [("1 print", 0), ("self assert: false", 1), ("[1 print] repeat", 1), ("Smalltalk exit", 1)];
    for (body, status) in bodies {
        let program = format!("class T : TestCase [ testIt [ {body} ] ]");
        assert_eq!(status_unread(&["test", "-"], &program), Some(status), "{body}");
    }
}

#[test]
fn streams_that_do_not_block_are_waited_for() {
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    let stream = || OwnedFd::from(theirs.try_clone().unwrap());
    let code = "| line | line := Stdin nextLine. 200000 timesRepeat: [line print]. 0";
    let child = command(["eval", code]).stdin(stream()).stdout(stream()).spawn().unwrap();
    drop(theirs);
    // The pauses are not needed to pass. They let it find its input empty, and its output full.
    std::thread::sleep(Duration::from_millis(200));
    ours.write_all(b"a line\n").unwrap();
    std::thread::sleep(Duration::from_millis(300));
    let output = std::io::read_to_string(ours).unwrap();
    finish(child).success();
    assert!(output == "a line\n".repeat(200_000) + "0\n", "{} bytes", output.len());
}

#[test]
#[cfg(target_os = "linux")]
fn the_command_takes_no_huge_pages_and_starts_no_thread() {
    let status = run(&mut command(["eval", "File read: '/proc/self/status'"]), "").success();
    assert!(status.contains("THP_enabled:\t0\n") && status.contains("Threads:\t1\n"), "{status}");
}

#[test]
#[cfg(target_os = "linux")]
fn the_binary_is_position_independent() {
    const ELF_TYPE: usize = 16;
    let mut header = [0; ELF_TYPE + 2];
    File::open(crate::support::binary()).unwrap().read_exact(&mut header).unwrap();
    assert_eq!(header[ELF_TYPE..], libc::ET_DYN.to_ne_bytes());
}
