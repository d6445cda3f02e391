//! What scripts need from the process: arguments, streams, files and status. The programs in
//! docs/examples/ use them all.

use crate::support::{Outcome, command, project_path, run};
use std::fs;

fn outcome(stdout: &str, stderr: &str, status: i32) -> Outcome {
    Outcome { stdout: stdout.into(), stderr: stderr.into(), status: Some(status) }
}

/// Runs a program in an empty folder of its own.
fn script(source: &str, input: impl AsRef<[u8]>) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("s.st"), source).unwrap();
    let mut command = command(["run", "s.st", "--", "-x", "two words"]);
    run(command.current_dir(&folder).env("GREETING", "héllo"), input)
}

fn example(name: &str, arguments: &[&str], input: &str) -> Outcome {
    let path = project_path("docs/examples").join(name);
    run(command(["run"]).arg(path).arg("--").args(arguments), input)
}

#[test]
fn arguments_environment_standard_error_and_status() {
    let source =
        "{Smalltalk arguments. Smalltalk getenv: 'GREETING'. Smalltalk getenv: 'A=B'} printNl.
        Stderr show: {1}; print: 'a'; cr.
        (Warning signal: 'careful') print.
        [Smalltalk exit: 7] ensure: ['never' print]";
    let stdout = "{{'-x'. 'two words'}. 'héllo'. nil}\nnil\n";
    assert_eq!(script(source, ""), outcome(stdout, "{1}\n'a'\nWarning: careful\n", 7));
}

#[test]
fn standard_input_by_line_and_by_character() {
    let source = "{Stdin nextLine. Stdin nextLine. Stdin peek. Stdin upTo: $,. Stdin lines. \
        Stdin atEnd. Stdin nextLine} printNl";
    let stdout = "{'one'. ''. $é. 'é'. {'bÿ'. 'last'}. true. nil}\n";
    let stderr = "<stdin>: warning: bytes that are not UTF-8 were read as Windows-1252\n";
    assert_eq!(script(source, b"one\r\n\n\xc3\xa9,b\xff\nlast"), outcome(stdout, stderr, 0));
    assert_eq!(script("{Stdin upToEnd. Stdin next} printNl", "").success(), "{''. nil}\n");
}

#[test]
fn lines_and_characters_survive_the_edges_of_the_input_buffer() {
    let source = "| sizes | sizes := Bag new. Stdin linesDo: [:line | sizes add: line size]. \
        sizes sortedCounts print";
    let input = "é😀x\n".repeat(30_000) + &"é".repeat(50_000);
    assert_eq!(script(source, input).success(), "{30000->3. 1->50000}\n");
}

#[test]
fn files_are_written_read_listed_and_removed() {
    let source = "| folder file |
        folder := (File named: 'a/b') createDirectory.
        file := folder / 'notes.txt'.
        file writeStreamDo: [:out | out show: 'é']; append: #[120 10].
        {file lines. file size. file bytes. file isFile. folder isDirectory. folder children. \
        file extension} printNl.
        File write: 'short' to: file path.
        file renameTo: 'moved'.
        {File read: 'moved'. folder children. file delete; exists} printNl.
        {[file contents]. [folder contents]. [File write: '' to: 'no/such']. [File delete: 'a']}
            do: [:block | (block on: FileError do: [:error | error messageText copyUpTo: $:]) \
            print]";
    let stdout = "{{'é'. 'x'}. 5. ByteArray(195. 169. 10. 120. 10). true. true. \
        {File('a/b/notes.txt')}. 'txt'}\n\
        {'short'. {}. false}\ncannot read moved\ncannot read a/b\ncannot write no/such\ncannot \
        delete a\n";
    assert_eq!(script(source, "").success(), stdout);
}

#[test]
fn a_backtrace_starts_where_the_error_happened() {
    let source = "class T [\n  f [ [1 to: 2 do: [:i | nil ifNil: [self error: 'bad']]] \
        ensure: [0] ]\n]\n\
        [T new f] on: ZeroDivide do: [0]";
    let stderr = "Error: bad\n    at T>>f-block2 (s.st:2:43)\n    at T>>f-block1 (s.st:2:30)\n    \
        at T>>f-block0 (s.st:2:10)\n    at T>>f (s.st:2:59)\n    at MainClass>>main-block0 \
        (s.st:4:8)\n    \
        at MainClass>>main (s.st:4:11)\n";
    assert_eq!(script(source, ""), outcome("", stderr, 1));
}

#[test]
fn the_word_frequencies_example() {
    let text = "The cat, the hat.\nA cat; THE end";
    let stdout = "      3 the\n      2 cat\n      1 a\n";
    assert_eq!(example("word_frequencies.st", &["3"], text).success(), stdout);
    assert_eq!(example("word_frequencies.st", &[], "").success(), "");
    assert_eq!(example("word_frequencies.st", &["many"], "").status, Some(2));
}

#[test]
fn the_json_example() {
    let text = concat!(
        r#"{"a": [1, -2.5e3, true, null, []], "#,
        r#""b\n": {"c": "\u00e9\ud83d\ude00\"\u0001/"}, "d": {}}"#
    );
    let value: serde_json::Value = serde_json::from_str(text).unwrap();
    assert_eq!(example("json.st", &[], text).success(), format!("{value:#}\n"));
    assert_eq!(example("json.st", &[], "[1, 2"), outcome("", "expected ] at character 6\n", 1));
    assert_eq!(
        example("json.st", &[], "[nul]"),
        outcome("", "expected a value at character 2\n", 1)
    );
}

#[test]
fn the_sudoku_example() {
    let digit = |row: usize, column: usize| (row * 3 + row / 3 + column) % 9 + 1;
    let grid = |cell: &dyn Fn(usize, usize) -> String| -> String {
        (0..9)
            .map(|row| (0..9).map(|column| cell(row, column)).collect::<Vec<_>>().join(" ") + "\n")
            .collect()
    };
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("puzzle");
    let solve = |puzzle: String| {
        fs::write(&path, puzzle).unwrap();
        example("sudoku.st", &[path.to_str().unwrap()], "")
    };
    let is_given = |row: usize, column: usize| (row * 4 + column * 7) % 5 < 3;
    let puzzle = grid(&|row, column| {
        if is_given(row, column) { digit(row, column).to_string() } else { ".".into() }
    });
    assert_eq!(solve(puzzle).success(), grid(&|row, column| digit(row, column).to_string()));
    assert_eq!(
        solve(format!("11{}", ".".repeat(79))),
        outcome("", "the puzzle has no solution\n", 1)
    );
}
