//! `stvm compile` and `stvm disasm`, and object files from this compiler and from others.

use crate::support::{Outcome, command, files_under, project_path, run};
use std::fs;
use std::path::Path;
use tempfile::TempDir;

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    folder
}

fn stvm_in(folder: impl AsRef<Path>, arguments: &str) -> Outcome {
    run(command(arguments.split(' ')).current_dir(folder), "")
}

fn fixture(name: &str) -> String {
    fs::read_to_string(project_path("tests/fixtures").join(name)).unwrap()
}

/// The names of a folder's object files, in order, as a shell would expand `*.sto`.
fn object_files(folder: impl AsRef<Path>) -> String {
    let paths = files_under(folder.as_ref(), &["sto"]);
    let names: Vec<_> =
        paths.iter().map(|path| path.file_name().unwrap().to_string_lossy()).collect();
    names.join(" ")
}

fn edit(folder: &TempDir, name: &str, from: &str, to: &str) {
    let path = folder.path().join(name);
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains(from), "{text}");
    fs::write(path, text.replace(from, to)).unwrap();
}

#[track_caller]
fn assert_refused(outcome: Outcome, first_words: &str) {
    let is_refused = outcome.status == Some(1) && outcome.stdout.is_empty();
    assert!(is_refused && outcome.stderr.starts_with(first_words), "{outcome:#?}");
}

#[test]
fn object_files_of_format_1_still_run() {
    let folder = project_path("tests/fixtures/sto-1");
    for flags in ["run", "run --plain", "run --optimise-after 1"] {
        let output = stvm_in(&folder, &format!("{flags} {}", object_files(&folder))).success();
        assert_eq!(output, fixture("sto-1/shapes.out"));
    }
}

#[test]
fn object_files_that_inherit_the_library_s_fields_still_run() {
    let folder = project_path("tests/fixtures/sto-1-library");
    let output = stvm_in(&folder, &format!("run {}", object_files(&folder))).success();
    assert_eq!(output, "top holds 2\n2->1\n");
}

#[test]
fn object_files_with_only_the_common_keys_run_in_any_order() {
    let folder = project_path("tests/fixtures/sto-cs652");
    for files in ["Adder.sto MainClass.sto", "--plain MainClass.sto Adder.sto"] {
        assert_eq!(stvm_in(&folder, &format!("run {files}")).success(), "42\n");
    }
}

#[test]
fn a_compiled_program_runs_and_lists_as_its_source_does() {
    let folder = folder_with(&[("shapes.st", &fixture("sto-1/shapes.st"))]);
    let out = folder.path().join("new/out");
    for flag in ["", " --dbg"] {
        assert_eq!(stvm_in(&folder, &format!("compile{flag} -o new/out shapes.st")).success(), "");
        let files = "Units.sto Shape.sto Box.sto Integer.extend001.sto MainClass.sto";
        assert_eq!(object_files(&out).len(), files.len());
        assert_eq!(stvm_in(&out, &format!("run {files}")).success(), fixture("sto-1/shapes.out"));
        assert_eq!(
            stvm_in(&out, &format!("disasm {files}")).success(),
            stvm_in(&folder, &format!("disasm{flag} shapes.st")).success()
        );
    }
}

#[test]
fn a_later_file_inherits_from_an_earlier_one_and_backtraces_name_the_source() {
    let folder = folder_with(&[
        ("base.st", "class Base [ |a| initialize [ a := 7 ] ]"),
        ("main.st", "class T : Base [ |b| f [\n  a print. b foo ] ]\nT new f"),
    ]);
    stvm_in(&folder, "compile base.st main.st").success();
    let outcome = stvm_in(&folder, "run MainClass.sto T.sto Base.sto");
    assert_eq!((outcome.stdout.as_str(), outcome.status), ("7\n", Some(1)));
    assert!(outcome.stderr.contains("main.st:2:14"), "{outcome:#?}");
}

#[test]
fn compile_writes_nothing_unless_all_is_well() {
    let folder = folder_with(&[
        ("good.st", "class T [ ] 1"),
        ("bad.st", "x := 1"),
        ("backed.st", "class Array [ ]"),
        ("other.st", "2"),
        ("old.STO", "{}"),
    ]);
    for (arguments, message) in [
        ("good.st bad.st", "bad.st:1:1: error: unknown variable x\nx := 1\n^\n"),
        ("backed.st", "backed.st:1:7: error: redefinition of Array"),
        ("good.st other.st", "error: other.st and an earlier file both make MainClass.sto\n"),
        ("old.STO", "error: old.STO is an object file already\n"),
        ("missing.st", "error: cannot read missing.st"),
        ("-o bad.st good.st", "error: cannot write bad.st"),
    ] {
        assert_refused(stvm_in(&folder, &format!("compile {arguments}")), message);
    }
    assert_eq!(object_files(&folder), "");
}

#[test]
fn malformed_bytecode_is_listed_but_never_run() {
    let adder = fixture("sto-cs652/Adder.sto").replace("14, 0, 1, 0, 0,", "14, 0, 1, 0, 5,");
    let main = fixture("sto-cs652/MainClass.sto");
    let folder =
        folder_with(&[("Adder.sto", &adder), ("MainClass.sto", &main), ("first.st", "1 print")]);
    let message = "Adder.sto: error: invalid bytecode in Adder>>add:-block0 at offset 0005: \
                   local 5 is out of range (there are 1)\n";
    assert_refused(stvm_in(&folder, "run first.st MainClass.sto Adder.sto"), message);
    let listed = stvm_in(&folder, "disasm Adder.sto");
    assert!(listed.stdout.contains("0005:  push_local     1, 5\n"));
    assert_eq!((listed.stderr.as_str(), listed.status), (message, Some(1)));
}

#[test]
fn fields_are_checked_against_the_real_superclass() {
    let folder = folder_with(&[
        ("old.st", "class Base [ |a b| ] class T : Base [ f [ ^b ] ]"),
        ("new.st", "class Base [ |a| ]"),
    ]);
    stvm_in(&folder, "compile old.st").success();
    let message = "old.st:1:28: error: T>>f uses the field b, which is gone; compile it again";
    assert_refused(stvm_in(&folder, "run new.st T.sto"), message);

    edit(&folder, "T.sto", "inheritedFields", "unknownKey");
    let message = "old.st: error: invalid bytecode in T>>f at offset 0000: field 1 is out of range";
    assert_refused(stvm_in(&folder, "run new.st T.sto"), message);
}

#[test]
fn fields_are_renumbered_when_a_superclass_changes() {
    let old = "class Base [ |unused a b| ] class Empty [ ]
        class T : Base [ |a own| f [ a := 1. b := 2. own := 3. ^[{a. b. own}] value ] ]
        class U : Empty [ |own| f [ own := 4 ] ]
        Base extend [ g [ ^{a. b} ] ]
        | t | t := T new. t f print. t g print. (t instVarAt: 1) print. \
        (U new f instVarAt: 2) print";
    let new = "class Base [ |b added a more| initialize [ a := 0 ] ] class Empty [ |added| ]";
    let folder = folder_with(&[("old.st", old), ("new.st", new)]);
    stvm_in(&folder, "compile old.st").success();
    let outcome = stvm_in(&folder, "run new.st T.sto U.sto Base.extend001.sto MainClass.sto");
    assert_eq!(outcome.success(), "{1. 2. 3}\n{0. 2}\n2\n4\n");
}

#[test]
fn fields_are_renumbered_when_the_library_changes() {
    let source = "class T : Association [ f [ ^_key ] ] (T of: 1 to: 2) f print";
    let folder = folder_with(&[("t.st", source)]);
    stvm_in(&folder, "compile t.st").success();
    assert_eq!(stvm_in(&folder, "run T.sto MainClass.sto").success(), "1\n");
    // As if the first field had been the value when this was compiled.
    edit(&folder, "T.sto", r#"["_key","_value""#, r#"["_value","_key""#);
    assert_eq!(stvm_in(&folder, "run T.sto MainClass.sto").success(), "2\n");
}

#[test]
fn a_cut_object_file_is_refused_with_a_position() {
    let folder = folder_with(&[("T.sto", "{\"name\": \"T\",\n \"literals\": [")]);
    for subcommand in ["run", "disasm"] {
        let outcome = stvm_in(&folder, &format!("{subcommand} T.sto"));
        assert_refused(outcome, "T.sto:2:14: error: malformed object file");
    }
}

#[test]
fn the_manual_shows_the_real_listing() {
    let page = fs::read_to_string(project_path("docs/bytecode.md")).unwrap();
    let block =
        |language| page.split("```").find_map(|block| block.strip_prefix(language)).unwrap();
    assert_eq!(run(&mut command(["disasm", "-"]), block("st\n")).success(), block("listing\n"));
}

#[test]
fn disasm_needs_no_library_and_runs_nothing() {
    let folder = folder_with(&[("f.st", "class String : Missing [ f <primitive:#None> ] 1 / 0")]);
    let listing = stvm_in(&folder, "disasm --dbg ./f.st").success();
    assert!(listing.starts_with("name: String\nsuperClass: Missing\n"));
    assert!(listing.contains("    0000:  dbg 'f.st', 1:49\n"));
}

#[test]
fn disasm_threaded_lists_each_method_and_runs_nothing() {
    let folder = folder_with(&[("f.st", "class T [ f: x [ ^x frobnicate ] ] T new f: 1")]);
    let listing = stvm_in(&folder, "disasm --threaded f.st").success();
    assert!(["T>>f:", "MainClass>>main", "frobnicate"].iter().all(|part| listing.contains(part)));
}
