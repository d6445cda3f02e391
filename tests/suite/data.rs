//! A program's data: how it is decoded, names that are not UTF-8, and writes that fail.

use crate::support::{Outcome, command, command_after, finish, run};
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;

const NOT_UTF8: &str = "warning: bytes that are not UTF-8 were read as Windows-1252\n";

fn eval_in(folder: impl AsRef<Path>, code: &str) -> Outcome {
    run(command(["eval", code]).current_dir(folder), "")
}

/// The text in UTF-8, UTF-16 and UTF-32, in both byte orders.
fn encodings(text: &str) -> [Vec<u8>; 5] {
    let codes = || text.chars().map(u32::from);
    [
        text.into(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        codes().flat_map(u32::to_le_bytes).collect(),
        codes().flat_map(u32::to_be_bytes).collect(),
    ]
}

fn marked_and_not(text: &str) -> impl Iterator<Item = Vec<u8>> + use<> {
    encodings(text).into_iter().chain(encodings(&format!("\u{feff}{text}")))
}

#[test]
fn text_is_the_same_in_every_encoding_and_after_being_written_back() {
    let folder = tempfile::tempdir().unwrap();
    let code = "File write: (File read: 'in') to: 'out'. Stdin upToEnd";
    let long = "a line of some length, with 😀 and Ċ\n".repeat(500);
    for text in ["name,city\r\nZoë,東京 😀\n", "привет, мир\n", "éa", &long] {
        for bytes in marked_and_not(text) {
            fs::write(folder.path().join("in"), &bytes).unwrap();
            let printed = run(command(["eval", code]).current_dir(&folder), &bytes).success();
            assert_eq!(printed, format!("{text}\n"));
            assert_eq!(fs::read_to_string(folder.path().join("out")).unwrap(), text);
        }
    }
}

#[test]
fn windows_1252_is_read_with_one_warning() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in"), b"caf\xe9 \x80\x81").unwrap();
    let outcome = eval_in(&folder, "File read: 'in'. File write: (File read: 'in') to: 'in'. 0");
    assert_eq!(outcome.stderr, format!("in: {NOT_UTF8}"));
    assert_eq!(fs::read_to_string(folder.path().join("in")).unwrap(), "café €\u{81}");
}

#[test]
fn data_with_zeros_of_its_own_is_not_taken_for_utf16() {
    for text in [".\0./a\0", ".\0./notes.txt\0./b\0", "a\0b", "a\0", "\0\0\0\0", "one\n\0two 2\n\0"]
    {
        assert_eq!(
            run(&mut command(["eval", "Stdin upToEnd"]), text).success(),
            format!("{text}\n")
        );
    }
}

#[test]
fn lines_end_as_they_do_in_source() {
    let code =
        "| all | all := OrderedCollection new. Stdin linesDo: [:line | all add: line]. all asArray";
    for bytes in marked_and_not("a\rb\r\n\nc\r\rd\r") {
        assert_eq!(run(&mut command(["eval", code]), bytes).success(), "{a. b. . c. . d}\n");
    }
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let lines = encodings("1é\n").into_iter().zip(encodings("\u{feff}"));
    for (line, mark) in lines.flat_map(|(line, mark)| [(line.clone(), mark), (line, Vec::new())]) {
        let mut child =
            command(["eval", "Stdin linesDo: [:line | line print]. 0"]).spawn().unwrap();
        let mut input = child.stdin.take().unwrap();
        let mut answers = BufReader::new(child.stdout.as_mut().unwrap()).lines();
        for bytes in [[mark, line.clone()].concat(), line] {
            bytes.iter().for_each(|&byte| input.write_all(&[byte]).unwrap());
            assert_eq!(answers.next().unwrap().unwrap(), "1é");
        }
        drop(input);
        assert_eq!(finish(child).success(), "0\n");
    }
}

#[test]
fn appended_text_is_encoded_as_the_file_is() {
    let folder = tempfile::tempdir().unwrap();
    for (before, after) in marked_and_not("one\n").zip(marked_and_not("one\ntwö")) {
        fs::write(folder.path().join("log"), before).unwrap();
        eval_in(&folder, "File append: 'twö' to: 'log'").success();
        assert_eq!(fs::read(folder.path().join("log")).unwrap(), after);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn names_and_arguments_that_are_not_utf8_lead_to_their_files() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;
    let folder = tempfile::tempdir().unwrap();
    let odd = |bytes: &'static [u8]| Path::new(OsStr::from_bytes(bytes));
    let data = odd(b"d\xff");
    fs::create_dir(folder.path().join(data)).unwrap();
    // The second is the character that stands for the first's byte.
    for (name, text) in
        [(odd(b"\xe9"), "raw"), (Path::new("\u{10fee9}"), "escape"), (Path::new("é"), "utf8")]
    {
        fs::write(folder.path().join(data).join(name), text).unwrap();
    }
    let code = "| name | name := Smalltalk arguments first. name = (Smalltalk getenv: 'NAME') \
        ifFalse: [1 / 0].
        ((File named: name) children collect: [:each | each contents]) print";
    let program = odd(b"p\xe9.st");
    fs::write(folder.path().join(program), code).unwrap();
    for tool in ["run", "repl", "trace", "profile", "debug", "bench"] {
        let mut command = command([Path::new(tool), program, Path::new("--"), data]);
        let printed = run(command.current_dir(&folder).env("NAME", data), "continue\n");
        let has_listed = tool == "bench" || printed.stdout.contains("{utf8. raw. escape}\n");
        assert!(has_listed && printed.status == Some(0), "{tool}: {printed:?}");
    }

    let main = "Main = ( run: words = ( (system loadFile: (words at: 2)) println ) )";
    fs::write(folder.path().join(data).join("Main.som"), main).unwrap();
    let mut som = command([Path::new("som"), &data.join("Main.som"), odd(b"d\xff/\xe9")]);
    assert_eq!(run(som.current_dir(&folder), "").success(), "raw\n");
}

#[test]
fn a_write_that_fails_halfway_leaves_the_old_file_and_no_other() {
    let long = format!("class Old [ f [ ^'{}' ] ] Old new f", "x".repeat(5000));
    let wide = "class T [ f: n [ n = 0 ifTrue: [| t | t := Time millisecondClockValue.
        [Time millisecondClockValue - t < 100] whileTrue] ifFalse: [self f: n - 1] ] ] T new f: 40";
    let cases: [(&[&str], &str); 6] = [
        (&["eval", "File write: (String new: 9000) to: 'Old.sto'"], ""),
        (&["eval", "File write: (String new: 9000) to: 'linked'"], ""),
        (&["eval", "File append: (String new: 9000) to: 'Old.sto'"], ""),
        (&["eval", "Smalltalk at: #A put: (String new: 9000); snapshot: 'Old.sto'"], ""),
        (&["compile", "-"], &long[..long.len() - "Old new f".len()]),
        (&["profile", "--flamegraph", "twin", "-"], wide),
    ];
    for (arguments, input) in cases {
        let folder = tempfile::tempdir().unwrap();
        let path = |name: &str| folder.path().join(name);
        fs::write(path("Old.sto"), "old").unwrap();
        fs::write(path("linked"), "old").unwrap();
        fs::hard_link(path("linked"), path("twin")).unwrap();
        let outcome = run(command_after("ulimit -f 1", arguments).current_dir(&folder), input);
        assert!(
            outcome.status == Some(1) && outcome.stderr.contains("cannot write"),
            "{outcome:?}"
        );
        for name in ["Old.sto", "linked"] {
            assert_eq!(fs::read_to_string(path(name)).unwrap(), "old", "{arguments:?}");
        }
        assert_eq!(folder.path().read_dir().unwrap().count(), 3, "{arguments:?}");
    }
}

#[test]
fn a_failed_overwrite_keeps_the_end_of_a_longer_file() {
    let folder = tempfile::tempdir().unwrap();
    let (path, old) = (folder.path().join("linked"), "old".repeat(9000));
    fs::write(&path, &old).unwrap();
    fs::hard_link(&path, folder.path().join("twin")).unwrap();
    let code = "File write: (String new: 9000) to: 'linked'";
    let outcome = run(command_after("ulimit -f 1", &["eval", code]).current_dir(&folder), "");
    assert!(outcome.stderr.starts_with("FileError: cannot write linked"), "{outcome:?}");
    assert!(fs::read_to_string(path).unwrap() == old);
}

#[test]
fn a_replaced_file_keeps_its_permissions_and_its_links() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::create_dir(path("links")).unwrap();
    for name in ["script", "shared"] {
        fs::write(path(name), "the old text").unwrap();
    }
    fs::set_permissions(path("script"), fs::Permissions::from_mode(0o750)).unwrap();
    fs::hard_link(path("shared"), path("twin")).unwrap();
    symlink("../script", path("links/sound")).unwrap();
    symlink("../absent", path("links/dangling")).unwrap();
    let code =
        "#('links/sound' 'links/dangling' 'shared') do: [:name | File write: 'new' to: name]";
    eval_in(&folder, code).success();
    for name in ["script", "absent", "twin"] {
        assert_eq!(fs::read_to_string(path(name)).unwrap(), "new");
    }
    assert_eq!(path("script").metadata().unwrap().permissions().mode() & 0o777, 0o750);
}

#[test]
fn devices_and_pipes_are_written_in_place() {
    let code = "Smalltalk snapshot: '/dev/null'. 1 print. File write: '2' to: '/dev/stdout'. 3";
    assert_eq!(eval_in(".", code).success(), "1\n23\n");
    let log = tempfile::NamedTempFile::new().unwrap();
    run(command(["eval", code]).stdout(log.reopen().unwrap()), "").success();
    assert_eq!(fs::read_to_string(&log).unwrap(), "1\n23\n");
}
