//! `stvm trace`.

use crate::support::{command, finish, run_on};
use std::io::Write;

fn trace(program: &str) -> String {
    let output = run_on(&["trace"], program, "").success();
    assert_eq!(run_on(&["trace", "--gc-stress"], program, "").success(), output);
    output
}

#[track_caller]
fn assert_has(trace: &str, lines: &[&str]) {
    assert!(format!("\n{trace}").contains(&format!("\n{}\n", lines.join("\n"))), "{trace}");
}

#[test]
fn locals_come_before_operands_and_output_before_its_send() {
    let expected = "\
0000:  push_int 3   MainClass>>main[nil, nil][3]
0005:  store_local 0, 1   MainClass>>main[nil, 3][3]
0010:  push_literal 'a'   MainClass>>main[nil, 3][3, 'a']
0013:  push_array 2   MainClass>>main[nil, 3][{3. 'a'}]
{3. a}
0016:  send 0, 'print'   MainClass>>main[nil, 3][{3. 'a'}]
0021:  return
";
    assert_eq!(trace("| x y | ^{y := 3. 'a'} print"), expected);
}

#[test]
fn a_block_stores_into_its_home_context() {
    let program = "class T [ f [ |x| self g: [x := 5] ] g: blk [ blk value ] ] T new f";
    let stack = "MainClass>>main[][], T>>f[5][], T>>g:[f-block0]";
    assert_has(
        &trace(program),
        &[
            &format!("0005:  store_local 1, 0   {stack}[], T>>f-block0[][5]"),
            &format!("0010:  block_return   {stack}[5]"),
        ],
    );
}

#[test]
fn a_return_from_a_block_unwinds_to_its_homes_sender() {
    let program = "class T [ f [ self g: [^99] ] g: blk [ blk value ] ] T new f";
    assert_has(
        &trace(program),
        &[
            "0000:  push_int 99   MainClass>>main[][], T>>f[][], T>>g:[f-block0][], \
             T>>f-block0[][99]",
            "0005:  return   MainClass>>main[][99]",
        ],
    );
}

#[test]
fn accessors_get_contexts_as_the_spec_has_them() {
    let output = trace("class T [ |x| x [ ^x ] ] T new x");
    assert_has(&output, &["0000:  push_field 0   MainClass>>main[][], T>>x[][nil]"]);
}

#[test]
fn the_library_is_hidden_unless_asked_for() {
    let program = "#(7) do: [:x | x]";
    let hidden = trace(program);
    assert_has(
        &hidden,
        &["0006:  send 1, 'do:'   MainClass>>main[][], MainClass>>main-block0[7][]"],
    );
    assert!(!hidden.contains("Array>>"), "{hidden}");
    let shown = run_on(&["trace", "--library"], program, "").success();
    assert!(
        shown.contains("send 1, 'do:'   MainClass>>main[][], Array>>do:[main-block0"),
        "{shown}"
    );
}

#[test]
fn showing_a_value_runs_no_code_and_takes_one_short_line() {
    let output = trace(
        "class T [ asString [ 'ran' print ] printOn: s [ 'ran' print ] ]
         | t a s n | t := T new. a := Array new: 1000. a at: 1 put: a.
         s := 'x\ny', (String new: 1000). n := 10 raisedTo: 5000",
    );
    let last = output.lines().rev().nth(1).unwrap();
    assert!(
        last.contains("main[a T, {{{...}. nil. ") && last.contains("nil. ...}, 'x\\ny"),
        "{last}"
    );
    assert!(last.ends_with("...', a Integer][a MainClass]"), "{last}");
    assert!(output.lines().all(|line| line.len() < 1000 && line.contains(":  ")), "{output}");
}

#[test]
fn a_deep_stack_shows_its_innermost_contexts() {
    let program = "class T [ a [ self b ] b [ ^1 ] ] T new a";
    let output = run_on(&["trace", "--depth", "2"], program, "").success();
    assert_has(&output, &["0000:  push_int 1   ..., T>>a[][], T>>b[][1]"]);
}

#[test]
fn the_instruction_that_fails_is_the_last_shown() {
    let outcome = run_on(&["trace"], "1 / 0", "");
    assert!(outcome.stdout.ends_with("0010:  send 1, '/'   MainClass>>main[][]\n"), "{outcome:?}");
    assert!(outcome.status == Some(1) && outcome.stderr.starts_with("ZeroDivide"), "{outcome:?}");
}

#[test]
fn a_closed_pipe_ends_an_endless_trace_quietly() {
    let mut child = command(["trace", "-"]).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(b"[true] whileTrue").unwrap();
    assert_eq!(finish(child).success(), "");
}
