//! Large programs work, and excessive ones get a clear error, also where address space is short.

use crate::support::{Outcome, binary, command, run};
use std::process::{Command, Stdio};

/// `stvm run`, with so many kilobytes of address space.
fn with_address_space(kilobytes: u32) -> Command {
    let mut limited = Command::new("sh");
    limited.args(["-c", &format!("ulimit -v {kilobytes} && exec \"$0\" run \"$@\"")]).arg(binary());
    limited.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    limited
}

/// Runs a program as it is, and then with its address space limited to 4 GB.
fn run_both_ways(flags: &[&str], source: &str) -> [Outcome; 2] {
    [command(["run"]), with_address_space(4_000_000)]
        .map(|mut command| run(command.args(flags).arg("-"), source))
}

#[track_caller]
fn assert_prints(flags: &[&str], source: &str, expected: &str) {
    for outcome in run_both_ways(flags, source) {
        assert_eq!(outcome.success(), expected);
    }
}

#[track_caller]
fn assert_fails(flags: &[&str], source: &str, complaint: &str) {
    for Outcome { stderr, status, .. } in run_both_ways(flags, source) {
        let start: String = stderr.chars().take(300).collect();
        assert!(status == Some(1) && start.contains(complaint), "{status:?}: {start}");
        assert!(stderr.len() < 10_000, "the report has {} bytes: {start}", stderr.len());
    }
}

#[test]
fn a_sum_of_5000_terms_and_an_array_of_5000_elements_work() {
    let terms: Vec<String> = (1..=5000).map(|number| format!("(x * {number})")).collect();
    let source = format!(
        "class T [ sum: x [ ^{} ] array: x [ ^{{{}}} ] ]
        1 to: 3 do: [:x | {{T new sum: x. (T new array: x) last}} print]",
        terms.join(" + "),
        terms.join(". ")
    );
    for flags in [&[][..], &["--plain"], &["--optimise-after", "1"]] {
        assert_prints(flags, &source, "{12502500. 5000}\n{25005000. 10000}\n{37507500. 15000}\n");
    }
}

#[test]
fn control_messages_can_be_nested_to_the_limit() {
    for (open, close) in [("x > 0 ifTrue: [", "]"), ("1 to: 1 do: [:i | ", "]"), ("[", "] value")] {
        let (open, close) = (open.repeat(250), close.repeat(250));
        let source = format!("| x | x := 1. 9 timesRepeat: [{open} x := x + 1 {close}]. x print");
        assert_prints(&["--optimise-after", "2"], &source, "10\n");
    }
}

#[test]
fn a_million_nested_brackets_are_a_compile_error() {
    for (open, close) in [("(", ")"), ("[", "]"), ("{", "}"), ("#(", ")")] {
        let source = open.repeat(1_000_000) + "1" + &close.repeat(1_000_000);
        assert_fails(&[], &source, "nest");
    }
}

#[test]
fn a_superclass_cycle_is_a_compile_error() {
    assert_fails(&[], "class A : B [ ] class B : C [ ] class C : A [ ] A new", "superclass cycle");
}

#[test]
fn a_huge_object_or_number_is_refused() {
    for source in [
        "Array new: 100000000000000",
        "Array new: 1 << 100",
        "String new: 100000000000000",
        "1 bitShift: 100000000000000",
        "1 << (1 << 100)",
        "10 raisedTo: 100000000000",
        "1 to: 5000 do: [:i | Array new: (i < 5000 ifTrue: [1] ifFalse: [100000000000000])]",
    ] {
        assert_fails(&[], source, "OutOfMemory: ");
    }
}

#[test]
fn a_leak_is_stopped_by_the_heap_limit() {
    for leak in [
        "x := {x}",
        "| old | old := x. x := [old]",
        "x := x -> (Array new: 100000)",
        "x := x asString, x",
    ] {
        let source = format!("| x | [x isNumber] whileFalse: [{leak}]");
        assert_fails(&["--max-heap", "16M"], &source, "OutOfMemory: ");
    }
}

#[test]
fn a_full_heap_can_be_caught_again_and_again() {
    let source = "| list |
        1 to: 5 do: [:round |
            ([[list := {list}] repeat] on: OutOfMemory do: [:error | list := nil. round]) print]";
    for mode in [&["--max-heap", "4M"][..], &["--max-heap", "4M", "--plain"]] {
        assert_prints(mode, source, "1\n2\n3\n4\n5\n");
    }
}

/// Wide frames fill the stack in fewer calls.
const ENDLESS: &str = "class T [ down [ | a b c d e f g h i j k l m n o p | ^1 + self down ] ]";

#[test]
fn a_full_stack_can_be_caught_again_and_again() {
    let rounds = "1 to: 3 do: [:round | ([T new down] on: StackOverflow do: [:e | round]) print]";
    assert_prints(&[], &format!("{ENDLESS} {rounds}"), "1\n2\n3\n");
    let performed = ENDLESS.replace("self down", "(self perform: #down)");
    assert_prints(&[], &format!("{performed} {rounds}"), "1\n2\n3\n");
}

#[test]
fn a_system_that_runs_out_before_the_heap_limit_gives_the_same_error() {
    // What is left when the heap has taken its last piece depends on the limit, so try several.
    for kilobytes in [150_000, 199_000, 248_000, 297_000, 1_000_000] {
        for leak in [
            "x := {x. x. x. x. x. x. x. x. x}",
            "x := x -> (Array new: 100000)",
            "x := x -> (Array new: 300)",
            // Many lists side by side take the deepest mark stack.
            "1 to: 8 do: [:i | lists at: i put: (lists at: i) -> i]",
            &format!("x := {{{}}}", "x. ".repeat(200)),
        ] {
            let source = format!(
                "| x lists | lists := Array new: 8. 'started' print. [x isNumber] \
                 whileFalse: [{leak}]"
            );
            let outcome = run(with_address_space(kilobytes).arg("-"), source);
            let ending = (outcome.status, &*outcome.stdout, outcome.stderr.split(':').next());
            let expected = (Some(1), "started\n", Some("OutOfMemory"));
            assert_eq!(ending, expected, "{leak} in {kilobytes} KB: {outcome:?}");
        }
    }
}

#[test]
fn a_block_can_capture_all_the_variables_that_may_be_in_scope() {
    let scope = |name: &str| {
        let names: Vec<String> = (0..29_990).map(|number| format!("{name}{number}")).collect();
        (format!("| {} | {name}29989 := 21.", names.join(" ")), names.join(". "))
    };
    let ((outer, all_outer), (inner, all_inner)) = (scope("a"), scope("b"));
    let source =
        format!("{outer} [{inner} [{all_outer}. {all_inner}. a29989 + b29989]] value value print");
    assert_prints(&[], &source, "42\n");
}

#[test]
fn a_handler_that_overflows_in_turn_ends_the_program() {
    let source = format!("{ENDLESS} [T new down] on: StackOverflow do: [:e | T new down]");
    assert_fails(&[], &source, "StackOverflow: ");
}

#[test]
fn a_list_ten_million_long_is_marked_and_then_freed() {
    let source = "class Link [ | next | next [ ^next ] next: link [ next := link ] ]
        | list length |
        10000000 timesRepeat: [list := Link basicNew next: list].
        Smalltalk garbageCollect.
        length := 0.
        [list isNil] whileFalse: [list := list next. length := length + 1].
        Smalltalk garbageCollect.
        length print";
    assert_eq!(run(&mut command(["run", "-"]), source).success(), "10000000\n");
}

#[test]
fn deeply_nested_arrays_print_compare_and_hash() {
    let source = "| a b |
        100000 timesRepeat: [a := {a}. b := {b}].
        {a printString size. a = b. a hash = b hash} print";
    assert_prints(&[], source, "{200003. true. true}\n");
}
