use crate::api::{Config, Vm};

/// `N` stands for the number of the line.
const SMALL_LOOP: &str = "1 to: 3 do: [:i | s := s + i + N].";
const HOT_LOOP: &str = "1 to: 1500 do: [:i | s := s + (i \\\\ 7) + N].";

fn lines(line: &str, count: usize) -> String {
    (0..count).map(|number| line.replace('N', &number.to_string()) + "\n").collect()
}

/// The work of making a program's code, and how many optimisations that was.
fn cost(program: &str) -> (u64, u64) {
    let [(output, counters), (expected, _)] = [false, true].map(|is_plain| {
        let mut vm = Vm::new(Config::default().capture_output(true).plain(is_plain));
        vm.load("long.st", program).unwrap();
        (vm.take_output(), vm.machine.counters)
    });
    assert_eq!(output, expected);
    (counters.lowering_work, counters.optimisations)
}

fn script(statements: String) -> String {
    format!("class T [ add: k [ ^k + 1 ] ] | s t | s := 0. t := T new. {statements} s print")
}

fn method(statements: String, calls: &str) -> String {
    format!(
        "class T [ run: k [ | s | s := 0. {statements} ^s ] ]
        | t sum | t := T new. sum := 0. {calls} do: [:k | sum := sum + (t run: k)]. sum print"
    )
}

#[track_caller]
fn assert_linear(program: impl Fn(usize) -> String) {
    let (short, long) = (cost(&program(80)), cost(&program(800)));
    assert!(short.1 > 0 && long.1 > 0, "nothing was optimised");
    assert!(long.0 <= 12 * short.0, "80 lines cost {short:?}, and 800 lines {long:?}");
}

#[test]
fn one_hot_loop_costs_the_same_wherever_it_is_and_whatever_is_around_it() {
    for tenths_before in [0, 5, 10] {
        let added_by_hot_loop = |count: usize| {
            let before = lines(SMALL_LOOP, count * tenths_before / 10);
            let after = lines(SMALL_LOOP, count - count * tenths_before / 10);
            let [hot, cold] = [HOT_LOOP, SMALL_LOOP]
                .map(|it| cost(&script([&*before, &lines(it, 1), &after].concat())));
            assert_eq!((hot.1, cold.1), (1, 0));
            hot.0 - cold.0
        };
        assert_eq!(added_by_hot_loop(80), added_by_hot_loop(800));
    }
}

#[test]
fn each_of_many_hot_loops_is_optimised_for_a_constant_cost() {
    assert_linear(|count| script(lines(HOT_LOOP, count)));
    assert_eq!(cost(&script(lines(HOT_LOOP, 200))).1, 200);
}

#[test]
fn so_are_those_in_a_long_block() {
    assert_linear(|count| script(format!("s = 0 ifTrue: [{}].", lines(HOT_LOOP, count))));
    assert_linear(|count| script(format!("2 timesRepeat: [{}].", lines(HOT_LOOP, count))));
}

#[test]
fn so_are_those_that_exit_and_are_optimised_again() {
    let line = "1 to: 2500 do: [:i | s := (i > 1200 ifTrue: [0.5d] ifFalse: [N]) + i].";
    assert_linear(|count| script(lines(line, count)));
    assert_eq!(cost(&script(lines(line, 100))).1, 200);
}

#[test]
fn a_hot_callee_does_not_have_every_small_loop_optimised() {
    let line = "1 to: 5 do: [:i | s := t add: s].";
    assert!(cost(&script(lines(line, 800))).1 < 5);
}

#[test]
fn a_long_method_that_mostly_never_runs_is_optimised_in_linear_time() {
    let line = "k < 0 ifTrue: [s := s + (k * N)].";
    assert_linear(|count| method(lines(line, count), "1 to: 600"));
}

#[test]
fn a_long_method_that_keeps_exiting_is_optimised_ever_more_seldom() {
    let statements = lines("k // 500 = N ifTrue: [^k * 2].", 400);
    assert!(cost(&method(statements, "0 to: 20000")).1 < 10);
}

#[test]
fn a_long_method_with_one_hot_loop_is_not_optimised_whole_for_its_second_call() {
    let program = |calls| method(lines(SMALL_LOOP, 400) + &lines(HOT_LOOP, 1), calls);
    let (once, thrice) = (cost(&program("1 to: 1")).0, cost(&program("1 to: 3")).0);
    assert!(thrice < once + once / 4, "{once}, then {thrice}");
}
