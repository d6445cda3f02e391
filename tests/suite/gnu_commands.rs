//! `stvm gst`, and the other subcommands with `--dialect gnu`.

use crate::support::{Outcome, command, run, run_on, stvm};
use std::fs;

const BANK: &str = "Object subclass: Account [
    | balance |
    init [ balance := 0 ]
    deposit: amount [
        balance := balance + amount.
        ^balance
    ]
]
a := Account new init.
a deposit: 1 / 2.
(a deposit: 2) printNl.
'é' displayNl
";

fn gnu(arguments: &[&str], program: &str, input: &str) -> Outcome {
    run_on(&[arguments, &["--dialect", "gnu"]].concat(), program, input)
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    let mut rest = text;
    for part in parts {
        rest = rest.split_once(part).unwrap_or_else(|| panic!("no {part:?} in:\n{text}")).1;
    }
}

#[test]
fn gst_reads_its_flags_as_gst_does() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("é.st"), "Smalltalk arguments printNl").unwrap();
    let gst = |words: &str| {
        run(command(["gst"]).args(words.split(' ')).current_dir(&folder), "7 printNl")
    };
    for (words, output) in [
        ("é.st - é.st", "()\n7\n()\n"),
        ("-gQ --plain --max-heap 64M", "7\n"),
        ("é.st -a ü -q --", "('ü' '-q' '--' )\n"),
        ("é.st --smalltalk 1", "('1' )\n"),
        ("-gf é.st -a", "('-a' )\n"),
        ("-fé.st 2", "('2' )\n"),
    ] {
        assert_eq!(gst(words).success(), output, "{words}");
    }
    assert!(gst("-v").success().contains("GNU Smalltalk version 3.2.92"));
    for (words, complaint) in [("-z", "invalid option"), ("-K a.st", "no -K"), ("-f", "requires")] {
        let outcome = gst(words);
        assert!(outcome.status == Some(2) && outcome.stderr.contains(complaint), "{outcome:?}");
    }
    let Outcome { stdout, stderr, status } = gst("none.st é.st");
    assert_eq!((&*stdout, status), ("()\n", Some(0)));
    assert!(stderr.starts_with("gst: Couldn't open file `none.st': "), "{stderr}");
}

#[cfg(unix)]
#[test]
fn the_binary_is_gst_when_it_is_called_so() {
    let folder = tempfile::tempdir().unwrap();
    let (link, script) = (folder.path().join("gst"), folder.path().join("script"));
    std::os::unix::fs::symlink(crate::support::binary(), &link).unwrap();
    fs::write(&script, "#!/usr/bin/gst -g -f\nObjectMemory quit: Smalltalk arguments size")
        .unwrap();
    let status = std::process::Command::new(link)
        .args(["-g -f", script.to_str().unwrap(), "-v", "b"])
        .status();
    assert_eq!(status.unwrap().code(), Some(2));
    assert_eq!(run(command(["gst -f"]).arg(script).arg("a"), "").status, Some(1));
}

#[test]
fn gst_goes_on_after_errors_and_needs_no_periods() {
    let outcome = run_on(&["gst"], "nil foo. 3 + ‘. 1 printNl\n2 printNl", "");
    assert_has(&outcome.stdout, &["Object: nil error: did not understand #foo", "1\n2\n"]);
    assert_has(&outcome.stderr, &["test.st:1:14: unexpected curly quote ‘"]);
    assert_eq!(outcome.status, Some(0));
}

#[test]
fn a_regression_test_reports_each_eval() {
    let values = [
        ("3", "3"),
        ("1.5", "1.50000"),
        ("1.23e17", "1.23000e+17"),
        ("#a", "#a"),
        ("{1. 2}", "Array new: 2 \"<0>\""),
        ("Object class", "Object class"),
        ("Character nl", "$<10>"),
    ];
    let program = String::from_iter(values.map(|it| format!("Eval [ {} ]\n", it.0)));
    let expected = values.map(|it| format!("\nExecution begins...\nreturned value is {}\n", it.1));
    assert_eq!(run_on(&["gst", "-r"], &program, "").success(), expected.concat());
}

#[test]
fn run_and_eval_end_at_the_first_error() {
    assert_eq!(stvm(&["eval", "--dialect", "gnu", "7 / 2"]).success(), "7/2\n");
    for (fault, report) in [("nil error: 'é'", "Error: é\n"), ("'é' + )", "test.st:2:7: error: ")]
    {
        let outcome = gnu(&["run"], &format!("1 printNl.\n{fault}. 2 printNl"), "");
        assert_eq!((&*outcome.stdout, outcome.status), ("1\n", Some(1)));
        assert!(outcome.stderr.starts_with(report), "{outcome:?}");
        assert!(!outcome.stderr.contains("do:"), "the loader shows: {outcome:?}");
    }
}

#[test]
fn what_the_dialect_lacks_is_refused_by_name() {
    for arguments in [&["compile"][..], &["bench", "fib"]] {
        let outcome = gnu(arguments, "1", "");
        assert!(outcome.status == Some(1) && outcome.stderr.contains("the gnu dialect has no"));
    }
}

#[test]
fn the_course_names_the_command_for_a_file_of_gsts() {
    let is_named = |program| run_on(&["run"], program, "").stderr.contains("`stvm gst test.st`");
    for program in [
        BANK,
        "Eval [ 1 ]",
        "1 printNl!",
        "x := 1",
        "| a | a := 1. | b |",
        "!A methodsFor: 'x'! f ^1! !",
    ] {
        assert!(is_named(program), "{program}");
    }
    for program in ["class A [ ] x := 1", "1 != 2", "3 +", "Integer extend [ f [ y := 1 ] ]"] {
        assert!(!is_named(program), "{program}");
    }
}

#[test]
fn the_shell_keeps_variables_and_reads_whole_entries() {
    let entries =
        "a deposit:\n1\nnil foo\n!Account methodsFor: 'x'!\nnine ^9! !\nAccount new nine\n";
    let outcome = gnu(&["repl"], BANK, entries);
    assert_eq!(outcome.stdout, "5/2\né\n7/2\n9\n");
    assert_has(&outcome.stderr, &["MessageNotUnderstood"]);
}

#[test]
fn tests_run_under_sunit() {
    let program = "TestCase subclass: T [ testSum [ self assert: 1 + 1 = 2 ] \
        testBad [ self assert: false ] ]";
    let outcome = gnu(&["test"], program, "");
    assert_has(&outcome.stdout, &["FAIL", "testBad", "2 run, 1 passed, 1 failed, 0 errors"]);
    assert_eq!(outcome.status, Some(1));
    gnu(&["test"], &program.replace("false", "true"), "").success();
}

#[test]
fn listings_run_nothing() {
    let spec = gnu(&["disasm"], BANK, "").success();
    assert_has(&spec, &["deposit:", "store_field", "'é'"]);
    let threaded = gnu(&["disasm", "--threaded"], BANK, "").success();
    assert_has(&threaded, &["Account>>deposit::", "UndefinedObject>>executeStatements:"]);
    assert!(!(spec + &threaded).contains("5/2"));
}

#[test]
fn no_tool_shows_the_loader() {
    for tool in [&["trace"][..], &["trace", "--library"], &["profile", "--library"], &["bench"]] {
        let output = gnu(tool, BANK, "").success();
        assert!(!output.contains("Loader>>") && !output.contains("ClassBuilder>>"), "{tool:?}");
    }
    assert_has(
        &gnu(&["trace"], BANK, "").success(),
        &["executeStatements[][], Account>>deposit:[2]"],
    );
}

#[test]
fn the_debugger_stops_in_code_that_is_yet_to_be_compiled() {
    let commands = "break Account>>deposit: if amount > 1\nbreak 10\nc\nlocals\nc\nbt\n\
        amount := amount / 4\nfinish\nnext\na deposit: 0\n'é' size\nc\n";
    let output = gnu(&["debug"], BANK, commands).success();
    assert_has(
        &output,
        &[
            "Breakpoint 1 at Account>>deposit: (test.st:5:9)",
            "Breakpoint 2\nUndefinedObject>>executeStatements (test.st:10:1)",
            "a = an Account",
            "Breakpoint 1\n",
            "#1 UndefinedObject>>executeStatements (test.st:11:4)\n1/2\n",
            "Account>>deposit: returned 1",
            "(test.st:12:1)\n   12 | 'é' displayNl\n1\n2\né\nThe program has finished.",
        ],
    );
}
