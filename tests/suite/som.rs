//! `stvm som`: the class path, arguments and exit statuses, and classes that cannot be loaded.

use crate::support::{self, Outcome};
use std::fs;

/// Runs `stvm som` with the words of `command`, in a new folder that holds `files`.
fn som(files: &[(&str, &str)], command: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    support::run(
        support::command(["som"]).args(command.split_whitespace()).current_dir(&folder),
        "",
    )
}

/// Runs `statements` as the class Main, beside `files`.
fn run(statements: &str, files: &[(&str, &str)]) -> Outcome {
    let main = format!("Main = ( run = ( {statements} ) )");
    som(&[files, &[("Main.som", &main)]].concat(), "Main")
}

trait Ending {
    fn printed(&self, status: i32, stdout: &str);
    fn failed_with(&self, text: &str);
}

impl Ending for Outcome {
    #[track_caller]
    fn printed(&self, status: i32, stdout: &str) {
        assert_eq!((self.status, &*self.stdout, &*self.stderr), (Some(status), stdout, ""));
    }

    #[track_caller]
    fn failed_with(&self, text: &str) {
        assert_eq!(self.status, Some(1), "{}", self.stderr);
        assert!(self.stderr.contains(text), "{}", self.stderr);
    }
}

#[test]
fn the_own_folder_comes_first_and_then_the_class_path_in_order() {
    let files = [
        ("app/Main.som", "Main = ( run = ( A new say. B new say. C new say ) )"),
        ("app/A.som", "A = ( say = ( 'app ' print ) )"),
        ("one/A.som", "A = ( say = ( 'one ' print ) )"),
        ("one/B.som", "B = ( say = ( 'one ' print ) )"),
        ("two/B.som", "B = ( say = ( 'two ' print ) )"),
        ("two/C.som", "C = ( say = ( 'two ' print ) )"),
    ];
    som(&files, "-cp one:two app/Main.som").printed(0, "app one two ");
    som(&files, "--plain -cp two:missing:one --gc-stress app/Main").printed(0, "app two two ");
    som(&files, "-cp one:two:app Main").printed(0, "one one two ");
}

#[test]
fn a_file_may_end_in_capitals() {
    let files =
        [("Main.SOM", "Main = ( run = ( A new say ) )"), ("A.SOM", "A = ( say = ( 1 print ) )")];
    som(&files, "Main.SOM").printed(0, "1");
}

#[test]
fn everything_after_the_class_is_the_programs() {
    let files =
        [("Echo.som", "Echo = ( run: words = ( (words join: '|') print ) run = ( 1 / 0 ) )")];
    som(&files, "Echo.som").printed(0, "Echo");
    for words in ["--plain -cp x", "-- a", "--help", "-cp", "a -- -h é"] {
        let expected = format!("Echo|{}", words.replace(' ', "|"));
        som(&files, &format!("Echo.som {words}")).printed(0, &expected);
    }
}

#[test]
fn exit_statuses_are_those_of_other_som_vms() {
    run("^ 7", &[]).printed(0, "");
    run("'a' print. system exit: 7. 'b' print", &[]).printed(7, "a");
    run("system exit. 1 / 0", &[]).printed(0, "");
    run("self error: 'no'", &[]).printed(1, "\nERROR: no\n");
    som(&[], "Absent.som").printed(1, "\nERROR: Tried loading 'Absent' as a class, but failed.\n");
    assert_eq!(som(&[], "").status, Some(2));
    assert_eq!(som(&[], "-cp").status, Some(2));
}

#[test]
fn a_class_that_does_not_compile_stops_the_program_when_it_is_first_named() {
    let files =
        [("Broken.som", "Broken = (\n    f = ( 1 + )\n)"), ("Child.som", "Child = Broken ( )")];
    run("false ifTrue: [ Broken new ]", &files).printed(0, "");
    for class in ["Broken", "Child"] {
        let ended = run(&format!("'before' print. {class} new"), &files);
        ended.failed_with("Broken.som:2:15: error: ");
        assert_eq!(ended.stdout, "before");
    }
}

#[test]
fn impossible_classes_are_errors() {
    let with = |files: &[(&str, &str)]| run("A new. Main methods", files);
    with(&[("A.som", "B = ( )")]).failed_with("must define A, not B");
    with(&[("A.som", "A = Absent ( )")]).failed_with("Absent");
    with(&[("A.som", "A = B ( )"), ("B.som", "B = A ( )")]).failed_with("cycle");
    with(&[("A.som", "A = Integer ( )")]).failed_with("only the VM makes instances of A");
    with(&[("Object.som", "Object = nil ( | field | )")]).failed_with("cannot have fields");
    with(&[("Object.som", "Object = nil ( )")]).failed_with("understands neither");
    with(&[("System.som", "System = Block ( )")]).failed_with("System cannot have instances");
    with(&[("A.som", "A = ( )"), ("Method.som", "Method = Array ( )")])
        .failed_with("must not inherit");
}

#[test]
fn bad_operands_are_errors() {
    for (statement, error) in [
        ("1 / 0", "ZeroDivide"),
        ("1 // 0", "ZeroDivide"),
        ("(1 << 70) // 0", "ZeroDivide"),
        ("1 > nil", "TypeError: expected a number"),
        ("1 << -1", "cannot be negative"),
        ("1 << (1 << 40)", "too large"),
        ("(1 << 2000) + 0.5", "too large for a Double"),
        ("'1x' asInteger", "'1x' is not an Integer"),
        ("'abc' primSubstringFrom: 0 to: 1", "IndexOutOfRange"),
        ("Array new: 100000000000000", "OutOfMemory"),
        ("self perform: 'run'", "expected a Symbol"),
        ("self perform: #length inSuperclass: Array", "expected a kind of Array"),
        ("Array methods first invokeOn: 3 with: #()", "expected a kind of Array"),
        ("Method new signature", "TypeError"),
        ("Main methods at: 1 put: 2", "read-only"),
        ("[ :a :b :c | a ] value", "MismatchedBlockArg"),
    ] {
        run(statement, &[]).failed_with(error);
    }
}

#[test]
fn a_backtrace_shows_the_programs_frames() {
    let files = [(
        "T.som",
        "T = (\n    f = ( 1 to: 2 do: [ :i | i > 1 ifTrue: [ i / 0 ] ] )\n    run = ( self f )\n)",
    )];
    let expected = "ZeroDivide: division by zero
    at T>>f-block1 (T.som:2:48)
    at T>>f-block0 (T.som:2:36)
    at T>>f (T.som:2:13)
    at T>>run (T.som:3:18)
";
    for command in ["T", "--plain T"] {
        assert_eq!(som(&files, command).stderr, expected);
    }
}

#[test]
fn system_reads_files_and_writes_to_standard_error() {
    let statements = "(system loadFile: 'note') print. (system loadFile: 'absent') print. \
        system errorPrint: 'a'. system errorPrintln: 'b'. system fullGC. \
        (system gcStats first > 0) print";
    let ended = run(statements, &[("note", "ça\r\n")]);
    assert_eq!((&*ended.stdout, &*ended.stderr), ("ça\r\nniltrue", "ab\n"));
}
