//! The GNU dialect's parser and loader take large files, and refuse excessive ones clearly.

use crate::support::{Outcome, run_on};

fn gst(source: &str) -> Outcome {
    run_on(&["gst"], source, "")
}

#[test]
fn deep_nesting_is_a_syntax_error() {
    for (start, open, close) in [
        ("", "(", ")"),
        ("", "[", "]"),
        ("", "{", "}"),
        ("", "#(", ")"),
        ("", "##(", ")"),
        ("", "A.B := ", ""),
        ("", "Namespace current: A [", "]"),
        ("Object subclass: A [", "A class [", "]"),
    ] {
        let source = format!("{start}{}1{}", open.repeat(100_000), close.repeat(100_000));
        let Outcome { stderr, status, .. } = run_on(&["run", "--dialect", "gnu"], &source, "");
        assert!(status == Some(1) && stderr.contains("nest"), "{open}: {status:?} {stderr}");
    }
}

#[test]
fn reading_stops_after_a_hundred_errors() {
    let outcome = gst(&"3 + ).\n".repeat(100_000));
    assert_eq!((outcome.status, outcome.stderr.lines().count()), (Some(0), 100));
}

#[test]
fn long_chains_and_many_statements_and_methods_load() {
    let methods = String::from_iter((1..=5000).map(|n| format!("m{n} [ ^{n} ]\n")));
    let source = format!(
        "Object subclass: A [ {methods} ] x := 0. {} (x + A new m5000 {}) printNl",
        "x := x + 1.\n".repeat(20_000),
        "+ 1 ".repeat(5000)
    );
    assert_eq!(gst(&source).success(), "30000\n");
}

#[test]
fn a_file_over_the_limit_is_refused() {
    if cfg!(unix) {
        let outcome = crate::support::stvm(&["gst", "/dev/zero"]);
        assert!(outcome.stderr.contains("the file is too large"), "{outcome:?}");
    }
}
