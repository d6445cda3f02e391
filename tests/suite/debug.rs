//! `stvm debug` with piped commands. What needs a terminal is in `terminal`.

use crate::support::{command, run, run_on};

const BANK: &str = "\
class Account [
    | balance |
    class | Rate |
    class new [ Rate := 10. ^super new ]
    initialize [ balance := 0 ]
    deposit: amount [
        | fee |
        fee := self feeFor: amount.
        amount > 100 ifTrue: [
            fee := 0].
        ^balance := balance + amount - fee
    ]
    feeFor: amount [
        ^amount // Rate
    ]
]
| account total |
account := Account new.
#(50 200) do: [:each |
    total := account deposit: each].
total print
";

/// What follows the first stop, without the source lines. Commands are separated by `;`.
fn replies(program: &str, commands: &str) -> Vec<String> {
    let input = commands.replace("; ", "\n");
    let outcome = run_on(&["debug"], program, &input);
    assert_eq!(run_on(&["debug", "--gc-stress"], program, &input), outcome);
    let is_reply = |line: &&str| line.get(5..7) != Some(" |");
    outcome.stdout.lines().filter(is_reply).skip(1).map(str::to_owned).collect()
}

/// The lines of the file at which the program stops.
fn stops(program: &str, commands: &str) -> Vec<u32> {
    let is_stop = |reply: &&String| !reply.starts_with(['#', 'B']);
    let line = |reply: &String| reply.split_once("(test.st:")?.1.split(':').next()?.parse().ok();
    replies(program, commands).iter().filter(is_stop).filter_map(line).collect()
}

#[test]
fn step_visits_every_statement_of_the_program() {
    let expected = [4, 4, 5, 19, 20, 8, 14, 9, 11, 20, 8, 14, 9, 10, 11, 21];
    assert_eq!(stops(BANK, &"step; ".repeat(20)), expected);
}

#[test]
fn next_enters_blocks_but_not_methods_and_an_empty_line_repeats_it() {
    assert_eq!(stops(BANK, "next; ; ; ; ; "), [19, 20, 20, 21]);
    assert_eq!(stops(BANK, "b 8 if amount = 200; c; n; n; n; n"), [8, 9, 10, 11, 21]);
}

#[test]
fn next_passes_over_recursion_and_the_blocks_of_its_own_line() {
    let program = "class T [ f: n [
        n > 0 ifTrue: [
            self f: n - 1].
        ^(1 to: 9) collect: [:i | i] ] ]
        T new f: 3.
        0";
    assert_eq!(stops(program, "s; n; n; n; n"), [2, 3, 4, 6]);
}

#[test]
fn finish_shows_the_value_and_stops_in_the_caller() {
    let replies = replies(BANK, "b feeFor:; c; finish; s; up; finish");
    assert_eq!(replies[3..5], ["Account>>feeFor: returned 5", "Account>>deposit: (test.st:8:21)"]);
    assert_eq!(replies[5], "Account>>deposit: (test.st:9:9)");
    assert_eq!(replies[7], "Breakpoint 1");
}

#[test]
fn finish_ends_when_an_exception_unwinds_the_frame() {
    let program = "class T [ f [ self halt. 1 / 0 ] ]\n[T new f] on: Error do: [:e | 0].\n1";
    assert_eq!(replies(program, "c; finish")[2..], ["MainClass>>main (test.st:2:11)"]);
}

#[test]
fn breakpoints_are_set_listed_and_deleted() {
    let commands = "break 13; b test.st:10; b Account class>>new; delete 3; b; c; delete 1; c; c";
    assert_eq!(
        replies(BANK, commands),
        [
            "Breakpoint 1 at test.st:14",
            "Breakpoint 2 at test.st:10",
            "Breakpoint 3 at Account>>new (test.st:4:17)",
            "Deleted breakpoint 3.",
            "Breakpoint 1 at test.st:14",
            "Breakpoint 2 at test.st:10",
            "Breakpoint 1",
            "Account>>feeFor: (test.st:14:9)",
            "Deleted breakpoint 1.",
            "Breakpoint 2",
            "Account>>deposit:-block0 (test.st:10:13)",
            "245",
            "The program has finished.",
        ]
    );
}

#[test]
fn bad_commands_say_what_is_wrong() {
    let commands = "b 99; b x.st:1; b X>>y; b Account>>y; b y; b Object>>==; delete 7; up; list 99";
    assert_eq!(
        replies(BANK, commands),
        [
            "error: test.st has no code at or after line 99",
            "error: no code was loaded from that file",
            "error: there is no class X",
            "error: Account has no method y",
            "error: y is neither a line nor a method of the program",
            "error: Object>>== is a primitive, with no code to stop in",
            "error: there is no breakpoint 7",
            "error: the frames go from #0 to #0",
            "error: the file has 21 lines",
        ]
    );
}

#[test]
fn a_condition_that_fails_stops_the_program() {
    let remark = &replies(BANK, "b 14 if amount / 0; c")[1];
    assert_eq!(remark, "Breakpoint 1, whose condition failed: ZeroDivide: division by zero");
}

#[test]
fn a_block_sees_and_assigns_all_that_is_in_its_scope() {
    let commands = "b 10; c; locals; Rate; amount := 1000; balance := 1; up; amount; c";
    let replies = replies(BANK, commands);
    assert_eq!(replies[3..7], ["self = an Account", "amount = 200", "fee = 20", "balance = 45"]);
    assert_eq!(replies[7..10], ["10", "1000", "1"]);
    assert_eq!(replies[11..13], ["1000", "1001"]);
}

#[test]
fn an_inner_name_hides_an_outer_one_and_a_dead_home_keeps_its_variables() {
    let program = "class T [ |x| f: x [ |y| y := 2. ^[:y | self halt. x] ] ]
        ((T new f: 1) value: 3) print";
    let replies = replies(program, "c; locals; x := x + y; c");
    assert_eq!(replies[2..7], ["self = a T", "y = 3", "x = 1", "4", "4"]);
}

#[test]
fn evaluation_has_the_frames_class_and_side() {
    let program = "class A [ k [ ^1 ] ]
        class B : A [ class |V| k [ self halt. ^2 ] class go [ V := 7. self halt. self new k ] ]
        B go";
    let replies = replies(program, "c; {self. V}; c; super k + self k");
    assert_eq!([&replies[2], &replies[5]], ["{B. 7}", "3"]);
}

#[test]
fn a_library_frame_keeps_its_own_class_when_the_program_hides_that() {
    let program = "class Interval [ |a b c d e f g| ]\n(3 to: 4) do: [:i | self halt]";
    let replies = replies(program, "c; up; g; self size");
    assert_eq!(replies[3..], ["UndefinedGlobal: g is not defined", "2"]);
}

#[test]
fn evaluation_does_not_undo_what_the_programs_own_blocks_assign() {
    let program = "| n bump | n := 0. bump := [n := n + 1]. self halt. n print";
    assert_eq!(replies(program, "c; bump value; c")[2..4], ["1", "1"]);
}

#[test]
fn a_failed_evaluation_leaves_the_program_as_it_was() {
    let program = "class T [ f [ |out| out := [^1]. self halt. ^2 ] ]
        ([T new f] on: Error do: [:e | 3]) print";
    let replies = replies(program, "c; 1 / 0; out value; 3 + ); class A [ ]; c");
    assert_eq!(replies[2], "ZeroDivide: division by zero");
    assert!(replies[3].starts_with("BlockCannotReturn"), "{replies:?}");
    assert!(replies[4].starts_with("<debug>:1:5: error"), "{replies:?}");
    assert!(replies[7].ends_with("the debugger takes statements, not definitions"), "{replies:?}");
    assert_eq!(replies[10..], ["2", "The program has finished."]);
}

#[test]
fn names_that_are_commands_and_new_names_can_be_variables() {
    let replies = replies("| n | n := 1. self halt", "c; p n; n := n + 1; t := n * 2; t +; 1");
    let note = "note: the frame has no t, so that is the debugger's own variable";
    assert_eq!(replies[2..], ["1", "2", "4", note, "5"]);
}

#[test]
fn an_object_that_cannot_print_itself_is_named() {
    let program = "class T [ printOn: s [ 1 / 0 ] ] class U [ asString [ ^'you' ] ]
        | t u | t := T new. u := U new. self halt";
    assert_eq!(replies(program, "c; locals")[3..], ["t = a T", "u = you"]);
}

#[test]
fn an_uncaught_error_stops_in_the_programs_frame_before_the_cleanups() {
    let program = "class T [ f: k [ ^Dictionary new at: k ] ]
        [1 / 0] on: ZeroDivide do: [:e | 0].
        [T new f: #key] ensure: ['cleaned' print]";
    let replies = replies(program, "c; k; c");
    assert!(replies[0].starts_with("Uncaught KeyNotFound"), "{replies:?}");
    assert_eq!(replies[1..], ["T>>f: (test.st:1:34)", "#key", "cleaned"]);
    for commands in ["c\nc\n", "c\nquit\n"] {
        assert_eq!(run_on(&["debug"], program, commands).status, Some(1));
    }
    assert_eq!(run_on(&["debug"], program, "quit\n").status, Some(0));
}

#[test]
fn a_full_stack_can_be_inspected() {
    let program = "class T [ f: n [ self f: n + 1 ] ] T new f: 0";
    let output = run_on(&["debug"], program, "c\nbt 2\nn > 1000\n").stdout;
    assert!(output.contains("Uncaught StackOverflow"), "{output}");
    assert!(output.ends_with(" more frames\ntrue\n"), "{output}");
}

#[test]
fn the_library_is_entered_on_request() {
    let program = "#(1) do: [:x | x]";
    let stepped = run_on(&["debug", "--library"], program, "s\nlist\n").success();
    assert!(
        stepped.contains("\nArray>>do: (library/core/collections/Array.st:")
            && stepped.contains("\n>")
    );
    assert!(
        replies(program, "b Array>>do:; c")[2]
            .starts_with("Array>>do: (library/core/collections/Array.st:")
    );
}

#[test]
fn object_files_are_debugged_by_their_instructions() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.st"), "| x | x := 4. x print").unwrap();
    run(command(["compile", "a.st"]).current_dir(&folder), "").success();
    let mut debug = command(["debug", "MainClass.sto"]);
    let output = run(debug.current_dir(&folder), "step\nx := x + 1\nc\n").success();
    assert!(
        output.ends_with("0011:  push_local 0, 0\n5\n5\nThe program has finished.\n"),
        "{output}"
    );
}
