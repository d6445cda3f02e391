//! Processes, where a program test cannot show it: their errors, their memory, and the tools.

use crate::support::{command, command_after, output_of, run, run_on};
use stvm::{Config, Error, Vm};

#[test]
fn an_error_ends_only_its_own_process() {
    let program = "[[nil foo] ensure: ['cleanup' print]] fork name: 'worker'.
[(Generator on: [:out | 1 / 0]) next] fork.
Processor yield. 'goes on' print";
    let outcome = run_on(&["run"], program, "");
    assert_eq!((&*outcome.stdout, outcome.status), ("cleanup\ngoes on\n", Some(0)));
    let report = "\
MessageNotUnderstood: nil does not understand #foo
    at MainClass>>main-block1 (test.st:1:7)
    at MainClass>>main-block0 (test.st:1:12)
    in process 2 (worker)
ZeroDivide: division by zero
    at MainClass>>main-block4 (test.st:2:27)
    in process 3
";
    assert_eq!(outcome.stderr, report);
}

#[test]
fn a_deadlock_shows_where_each_process_waits_in_both_dialects() {
    let program = "| gate |\ngate := Semaphore new.\n3 timesRepeat: [[gate wait] fork].\ngate wait";
    for subcommand in ["run", "gst"] {
        let outcome = run_on(&[subcommand], program, "");
        let is_own = |line: &&str| !line.contains("library/");
        let lines = Vec::from_iter(outcome.stderr.lines().filter(is_own));
        assert_eq!(
            (lines[0], lines[1], lines[3], outcome.status),
            (
                "Deadlock: every process is waiting",
                "  process 2 and 2 more wait",
                "  the main process waits",
                Some(1)
            )
        );
        assert!(lines[2].contains("(test.st:3:") && lines[4].contains("(test.st:4:"), "{lines:?}");
    }
}

#[test]
fn processes_that_nothing_can_wake_do_not_fill_the_heap() {
    let program = "3000 timesRepeat: [[| held | held := Array new: 10000. Semaphore new wait. \
        held size] forkAt: 5.
        (Generator on: [:out | | held | held := Array new: 10000. out yield: 1; yield: held]) next].
        'done' print";
    assert_eq!(run_on(&["run", "--max-heap", "16M"], program, "").success(), "done\n");
}

#[test]
#[cfg(target_os = "linux")]
fn a_waiting_process_takes_less_than_2_kb() {
    let program = "| gate resident before |
        resident := [((File read: '/proc/self/status') lines detect: [:line | line startsWith: \
        'VmRSS'])
            substrings second asInteger].
        gate := Semaphore new.
        before := resident value.
        100000 timesRepeat: [[gate wait] forkAt: 5].
        (resident value - before) print";
    let kilobytes: u32 = output_of(program).trim().parse().unwrap();
    assert!(kilobytes < 200_000, "{kilobytes} KB");
}

#[test]
#[cfg(unix)]
fn deep_processes_share_a_stack_where_address_space_is_short() {
    let program = "class T [ down: n [ ^n = 0 ifTrue: [Processor yield. 0] \
        ifFalse: [(self down: n - 1) + 1] ] ]
        3 timesRepeat: [[(T new down: 300000) print] fork]";
    let outcome = run(&mut command_after("ulimit -v 4000000", &["run", "-"]), program);
    assert_eq!(outcome.success(), "300000\n".repeat(3));
}

#[test]
fn processes_outlast_the_shells_entries_and_its_errors() {
    let input = "gate := Semaphore new. [[gate wait. 'woken' print] repeat] fork. 0
Semaphore new wait\ngate signal. 1\n1 / 0\ngate signal. 2\n";
    let outcome = run(&mut command(["repl"]), input);
    assert_eq!(outcome.stdout, "0\nwoken\n1\nwoken\n2\n");
    assert!(outcome.stderr.starts_with("Deadlock: "), "{outcome:?}");
}

#[test]
fn an_interrupt_names_and_ends_the_running_process_and_leaves_the_others() {
    let mut vm = Vm::new(Config::default());
    let interrupter = vm.interrupter();
    vm.define_method("Object", "interrupt", move |_, receiver, _| {
        interrupter.interrupt();
        Ok(receiver.clone())
    })
    .unwrap();
    vm.evaluate("gate := Semaphore new. count := 0. [gate wait. count := 1] fork").unwrap();
    let code = "(spinner := [nil interrupt. [] repeat] fork) name: 'spinner'. \
        (Delay forSeconds: 999) wait";
    let Err(Error::Interrupted(error)) = vm.evaluate(code) else { panic!("it was not stopped") };
    assert_eq!(error.message(), "stopped by the user in process 3 (spinner)");
    let state = vm.evaluate("gate signal. Processor yield. {count. spinner isTerminated}").unwrap();
    assert_eq!(vm.display(&state).unwrap(), "{1. true}");
}

#[test]
fn the_debugger_lists_processes_shows_their_stacks_and_steps_within_one() {
    let program = "| gate |
gate := Semaphore new.
([gate wait.
    'woken' print] forkAt: 5) name: 'waiter'.
[] newProcess.
nil halt.
gate signal.
'last' print";
    let commands = "continue\nprocesses\nprocess 2\nprocess 9\nnext\nnext\ngate wait\nnext\n";
    let outcome = run_on(&["debug"], program, commands);
    let is_reply = |line: &&str| line.get(5..7) != Some(" |") && !line.contains("library/");
    let replies = Vec::from_iter(outcome.stdout.lines().filter(is_reply).skip(3));
    let expected = [
        "> the main process: running, in MainClass>>main (test.st:6:5)",
        "  process 2 (waiter): waiting, in MainClass>>main-block0 (test.st:3:8)",
        "  process 3: suspended",
        "process 2 (waiter): waiting",
        "    at MainClass>>main-block0 (test.st:3:8)",
        "error: there is no process 9",
        "MainClass>>main (test.st:7:1)",
        "woken",
        "MainClass>>main (test.st:8:1)",
        "Deadlock: every process is waiting",
        "  process 3 has not started",
        "  the main process waits",
        "last",
        "The program has finished.",
    ];
    assert_eq!(replies, expected);
}
