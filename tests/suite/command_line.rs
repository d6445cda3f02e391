//! `stvm run` and `stvm eval` as a user meets them: flags, files, streams and statuses.

use crate::support::{Outcome, command, run, stvm};
use std::fs;

/// Runs `stvm ARGUMENTS` in a folder that holds the files.
fn with_files(files: &[(&str, &str)], arguments: &[&str]) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    run(command(arguments).current_dir(&folder), "")
}

#[test]
fn eval_prints_the_display_form_of_the_last_statement() {
    for (code, shown) in [
        ("3 + 4", "7\n"),
        ("-3 abs", "3\n"),
        ("'first' print. {1. $a. 'b'}", "first\n{1. $a. b}\n"),
        ("| x | x := 2. x * x.", "4\n"),
        ("class T [ ] T", "class T\n"),
        ("^5. 6", "5\n"),
        ("", "nil\n"),
    ] {
        assert_eq!(stvm(&["eval", code]).success(), shown, "{code}");
    }
}

#[test]
fn run_prints_the_result_only_when_asked() {
    for (source, shown) in [("^3 + 4", "7\n"), ("3 + 4", "a MainClass\n"), ("class T [ ]", "nil\n")]
    {
        assert_eq!(run(&mut command(["run", "-"]), source).success(), "");
        assert_eq!(run(&mut command(["run", "--print", "-"]), source).success(), shown);
    }
}

#[test]
fn files_are_loaded_in_order_and_all_before_any_runs() {
    let files = [
        ("a.st", "class A [ who [ ^'a' ] ] B new who print"),
        ("b.st", "class B : A [ who [ ^super who, 'b' ] ] A new who print"),
        ("bad.st", "x := 1"),
    ];
    assert_eq!(with_files(&files, &["run", "a.st", "b.st"]).success(), "ab\na\n");
    let outcome = with_files(&files, &["run", "a.st", "b.st", "bad.st"]);
    assert_eq!((outcome.stdout.as_str(), outcome.status), ("", Some(1)));
    assert!(outcome.stderr.starts_with("bad.st:1:1: error: unknown variable x\nx := 1\n^\n"));
}

#[test]
fn words_after_two_dashes_reach_the_program_untouched() {
    let code = "^Smalltalk arguments";
    let shown = "{--plain. é b}\n";
    assert_eq!(stvm(&["eval", code, "--", "--plain", "é b"]).success(), shown);
    let arguments = ["run", "--print", "-", "--", "--plain", "é b"];
    assert_eq!(run(&mut command(arguments), code).success(), shown);
}

#[test]
fn flags_that_choose_how_to_run_do_not_change_the_answer() {
    let code = "(1 to: 100) inject: 0 into: [:sum :each | sum + each printString size]";
    for flags in ["--plain", "--gc-stress", "--max-heap 64M", "--max-heap 512k --optimise-after 1"]
    {
        let arguments = ["eval"].into_iter().chain(flags.split(' ')).chain([code]);
        assert_eq!(run(&mut command(arguments), "").success(), "192\n", "{flags}");
    }
}

#[test]
fn stats_go_to_standard_error_even_after_an_error() {
    for (code, stdout, status) in [("3", "3\n", 0), ("1 / 0", "", 1)] {
        let outcome = stvm(&["eval", "--stats", code]);
        assert_eq!((outcome.stdout.as_str(), outcome.status), (stdout, Some(status)));
        let labels =
            ["collections", "pause time", "bytes allocated", "contexts promoted", "send sites"];
        for label in labels {
            assert!(outcome.stderr.contains(&format!("{label}: ")), "{outcome:#?}");
        }
    }
}

#[test]
fn an_error_has_status_1_and_keeps_the_output_before_it() {
    let outcome = run(&mut command(["run", "-"]), "'before' print.\n1 / 0.\n'after' print");
    let stderr = "ZeroDivide: division by zero\n    at MainClass>>main (<stdin>:2:3)\n".into();
    assert_eq!(outcome, Outcome { stdout: "before\n".into(), stderr, status: Some(1) });
}

#[test]
fn a_program_can_choose_its_status() {
    let outcome = stvm(&["eval", "'bye' print. Smalltalk exit: 42. 'more' print"]);
    assert_eq!(outcome, Outcome { stdout: "bye\n".into(), stderr: "".into(), status: Some(42) });
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    for name in ["absent.st", "."] {
        let outcome = with_files(&[], &["run", name]);
        assert_eq!(outcome.status, Some(1));
        assert!(outcome.stderr.starts_with(&format!("error: cannot read {name}: ")), "{outcome:?}");
    }
}

#[test]
fn wrong_usage_has_status_2_and_names_the_mistake() {
    for (line, named) in [
        ("fly", "fly"),
        ("run", "FILE"),
        ("eval", "CODE"),
        ("run --fast x.st", "--fast"),
        ("eval --fast", "--fast"),
        ("eval --max-heap lots 1", "64M"),
        ("eval --max-heap 1K 1", "the least is"),
        ("eval --max-heap 99999999999999G 1", "64M"),
        ("eval --optimise-after 0 1", "--optimise-after"),
    ] {
        let outcome = run(&mut command(line.split(' ')), "");
        assert_eq!((outcome.stdout.as_str(), outcome.status), ("", Some(2)), "{line}");
        assert!(outcome.stderr.contains(named), "{line}: {}", outcome.stderr);
    }
}

#[test]
fn help_has_an_example_and_the_version_is_the_crates() {
    for line in ["--help", "run --help", "eval --help"] {
        assert!(run(&mut command(line.split(' ')), "").success().contains("Example"), "{line}");
    }
    assert_eq!(stvm(&["--version"]).success(), format!("stvm {}\n", env!("CARGO_PKG_VERSION")));
}
