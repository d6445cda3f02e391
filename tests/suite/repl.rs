//! `stvm repl` with piped input. What needs a terminal is in `terminal`.

use crate::support::{Outcome, command, run, run_on, stvm};

fn repl(input: &str) -> Outcome {
    run(&mut command(["repl"]), input)
}

#[test]
fn variables_last_and_need_no_declaration() {
    let input = "x := 5\n| y |\ny\nbump := [x := x + 1]. 0\nbump value. bump value\nx\n";
    for flag in ["--plain", "--gc-stress", "--optimise-after=1"] {
        assert_eq!(run(&mut command(["repl", flag]), input).success(), "5\nnil\n0\n7\n7\n");
    }
}

#[test]
fn definitions_comments_and_blank_lines_print_nothing() {
    assert_eq!(repl("class A [ ]\n\n\"note\"\npool P [ K := 1 ]\nA new").success(), "a A\n");
}

#[test]
fn an_entry_goes_on_until_it_is_whole() {
    let input = "class A\n[\n f [ ^$] ]\n]\nA extend\n[ g [ ^'[\n\"' ] ]\n\
                 A new f\nA new g size\n3 +\n4\n{1.\n2} at:\n2\n\"one '\ntwo\" 9\r\n";
    assert_eq!(repl(input).success(), "$]\n3\n7\n2\n9\n");
}

#[test]
fn errors_return_to_the_prompt() {
    let outcome = repl(
        "x := 1. 1 / 0\n3 + )\nclass A [\n f [ 3 + . ]\n g [ ]\n]\nf := [f value]. \
         f value\nx + 1\n[",
    );
    assert_eq!((&*outcome.stdout, outcome.status), ("2\n", Some(0)));
    let is_heading = |line: &&str| line.contains(": ") && !line.starts_with(' ');
    let headings = outcome.stderr.lines().filter(is_heading);
    let kinds: Vec<_> = headings.map(|line| line.split(": ").next().unwrap()).collect();
    assert_eq!(kinds[..4], ["ZeroDivide", "<input>:1:5", "<input>:2:10", "StackOverflow"]);
    assert!(kinds.len() == 5 && outcome.stderr.contains("the end of the input"), "{outcome:?}");
}

#[test]
fn the_shell_outlives_a_full_heap() {
    let input = "a := OrderedCollection new. [a add: (Array new: 100)] repeat\na := nil\n3 + 4\n";
    let outcome = run(&mut command(["repl", "--max-heap", "4M"]), input);
    assert!(outcome.stderr.starts_with("OutOfMemory"), "{outcome:?}");
    assert_eq!(outcome.stdout, "nil\n7\n");
}

#[test]
fn extend_reaches_hot_methods_and_kept_blocks() {
    let input = "\
class A [ k [ ^1 ] sum [ |s| s := 0. 1 to: 5000 do: [:i | s := s + self k]. ^s ] ]
class B : A [ ]
a := A new. b := B new. f := [:x | |s| s := 0. 5000 timesRepeat: [s := s + x k]. s]. 0
(1 to: 600) inject: 0 into: [:last :i | a sum + b sum + (f value: b)]
A extend [ k [ ^2 ] ]
{a sum. b sum. f value: a. f value: b}
B extend [ k [ ^3 ] ]
{a sum. b sum. f value: a. f value: b}
";
    let expected = "0\n15000\n{10000. 10000. 10000. 10000}\n{10000. 15000. 10000. 15000}\n";
    assert_eq!(repl(input).success(), expected);
}

#[test]
fn extend_reaches_inlined_library_methods() {
    let input = "\
f := [|s| s := 0. 1 to: 5000 do: [:i | s := s + (i max: 0) sign]. s]. f value. f value
Integer extend [ sign [ ^2 ] ]
f value
class A [ ]
a := A new. g := [|s| s := 0. 1 to: 5000 do: [:i | a isNil ifTrue: [s := s + 1]]. s]. g value
A extend [ isNil [ ^true ] ]
g value
";
    assert_eq!(repl(input).success(), "5000\n10000\n0\n5000\n");
}

#[test]
fn a_class_defined_again_is_seen_by_hot_code_but_not_by_old_instances() {
    let input = "\
class A [ k [ ^1 ] ]
old := A new. f := [|s| s := 0. 1 to: 5000 do: [:i | s := s + A new k]. s]. f value
class A [ |x y| k [ ^2 ] ]
{f value. old k}
";
    assert_eq!(repl(input).success(), "5000\n{10000. 1}\n");
}

#[test]
fn there_may_be_more_entries_than_classes() {
    let output = repl(&format!("n := 0\n{}", "n := n + 1\n".repeat(33_000))).success();
    assert!(output.ends_with("\n33000\n"));
}

#[test]
fn a_value_starts_its_own_line() {
    assert_eq!(repl("Transcript nextPutAll: 'ab'. 3\n").success(), "ab\n3\n");
}

#[test]
fn stdin_takes_only_the_line_that_it_needs() {
    assert_eq!(repl("name := Stdin nextLine\nAda\nname size\n").success(), "Ada\n3\n");
}

#[test]
fn exit_leaves_unless_it_is_a_variable() {
    assert_eq!(repl("quit := 1\nquit\nexit\n2\n").success(), "1\n1\n");
    assert_eq!(repl("Smalltalk exit: 3\n2\n").status, Some(3));
}

#[test]
fn files_run_first_and_leave_their_variables() {
    let outcome = run_on(&["repl"], "class A [ k [ ^6 ] ] | a | a := A new. 'ready' print", "a k");
    assert_eq!(outcome.success(), "ready\n6\n");
    assert_eq!(stvm(&["repl", "no-such-file.st"]).status, Some(1));
}

#[test]
fn an_image_brings_back_variables_and_their_blocks() {
    let folder = tempfile::tempdir().unwrap();
    let save = "n := 1\nf := [n := n * 2]. Smalltalk snapshot: 'w.image'. 0\n";
    assert_eq!(run(command(["repl"]).current_dir(&folder), save).success(), "1\n0\n");
    let outcome = run(command(["repl", "--image", "w.image"]).current_dir(&folder), "f value\nn\n");
    assert_eq!(outcome.success(), "2\n2\n");
}

#[test]
fn with_no_terminal_the_bare_command_shows_its_usage() {
    let outcome = stvm(&[]);
    assert!(outcome.status == Some(2) && outcome.stderr.contains("Usage:"), "{outcome:?}");
}
