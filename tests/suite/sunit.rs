//! `stvm test`, through the binary.

use crate::support::{Outcome, command, run, stvm};

/// Runs `stvm test` on files named 0.st, 1.st and so on.
fn test(sources: &[&str]) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let mut command = command(["test"]);
    for (index, source) in sources.iter().enumerate() {
        let name = format!("{index}.st");
        std::fs::write(folder.path().join(&name), source).unwrap();
        command.arg(name);
    }
    run(command.current_dir(&folder), "")
}

#[test]
fn each_test_runs_on_a_new_instance_between_set_up_and_tear_down() {
    let base = "class Base : TestCase [ | count |
        class isAbstract [ ^self == Base ]
        setUp [ self assert: count isNil. count := 1 ]
        tearDown [ (self selector, ' ', count) print ]
        testInherited [ count := count + 1 ]
        testWith: argument [ self fail ]
    ]
    'main' print";
    let tests = "class Passing : Base [
        testEveryAssertion [
            self assert: true; assert: [true]; deny: false; assert: 1 + 1 equals: 2; deny: 1 \
            equals: 2.
            self assert: 0.1 closeTo: 0.1d; assert: #a identicalTo: #a; assertEmpty: #().
            self should: [1 / 0] raise: ZeroDivide; shouldnt: [1] raise: Error.
            self should: [Error signal: 'x'] raise: Error withExceptionDo: [:e | count := e \
            messageText].
            Notification signal
        ]
    ]";
    let stdout =
        "main\ntestInherited 2\ntestEveryAssertion x\n2 run, 2 passed, 0 failed, 0 errors\n";
    assert_eq!(test(&[base, tests]).success(), stdout);
}

#[test]
fn failures_and_errors_are_reported_with_positions() {
    let outcome = test(&["class T : TestCase [
  testEquals [ self assert: 'a' equals: 3 ]
  testDeny [ [self deny: true] on: Error do: [0] ]
  testRaise [ self should: [1] raise: ZeroDivide, TypeError ]
  testError [ Dictionary new at: #k ]
  testEndless [ self testEndless ]
  testFine [ ]
  tearDown [ self selector = #testEquals ifTrue: [1 / 0] ]
]"]);
    let stdout = "\
0.st:2:21: T>>testEquals failed: expected 3, got 'a'
0.st:3:20: T>>testDeny failed: denial failed
0.st:4:20: T>>testRaise failed: expected ZeroDivide, TypeError, but nothing was raised
0.st:5:30: T>>testError raised KeyNotFound: key #k is not found
0.st:6:";
    assert!(outcome.stdout.starts_with(stdout), "{outcome:#?}");
    assert!(outcome.stdout.contains("T>>testEndless raised StackOverflow"), "{outcome:#?}");
    assert!(outcome.stdout.ends_with("\n6 run, 1 passed, 3 failed, 2 errors\n"), "{outcome:#?}");
    assert_eq!(outcome.status, Some(1));
}

#[test]
fn no_tests_a_bad_file_and_wrong_usage_all_fail() {
    let none = test(&["class T [ testNothing [ ] ]"]);
    assert!(none.status == Some(1) && none.stderr.starts_with("error: no tests"), "{none:?}");
    assert_eq!(test(&["class T : TestCase ["]).status, Some(1));
    assert_eq!(stvm(&["test"]).status, Some(2));
    assert!(stvm(&["test", "--help"]).success().contains("Example:"));
}
