//! The GNU dialect's standard streams and open files, where a program test cannot reach: input,
//! limits, and the end of the process.

use crate::support::{Outcome, command_after, run};
use std::fs;
use tempfile::{TempDir, tempdir};

/// Runs a program in a folder, after a line of the shell.
fn gst(folder: &TempDir, setup: &str, program: &str, input: impl AsRef<[u8]>) -> Outcome {
    fs::write(folder.path().join("program.st"), program).unwrap();
    run(command_after(setup, &["gst", "program.st"]).current_dir(folder), input)
}

#[test]
fn every_byte_passes_from_input_to_output() {
    let folder = tempdir().unwrap();
    let bytes: Vec<u8> = (0..=255).cycle().take(70_001).collect();
    for program in [
        "[stdin atEnd] whileFalse: [stdout nextPut: stdin next]",
        "[stdin atEnd] whileFalse: [stdout nextPutByte: stdin nextByte]",
        "Transcript nextPutAll: stdin contents",
        "stdout nextPutAll: stdin",
    ] {
        gst(&folder, "exec >copy", program, &bytes).success();
        assert!(fs::read(folder.path().join("copy")).unwrap() == bytes, "{program}");
    }
}

#[test]
fn a_line_may_end_across_two_buffers() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("lines"), "x".repeat(32_767) + "\r\nlast").unwrap();
    let program = "stdin linesDo: [:line | line size printNl]. stdin reset; size; next. \
        stdin position printNl";
    assert_eq!(gst(&folder, "exec <lines", program, "").success(), "32767\n4\n1\n");
}

#[test]
fn a_file_that_is_left_open_is_written() {
    let folder = tempdir().unwrap();
    for ending in ["", "ObjectMemory quit: 3", "nil unknown"] {
        let program =
            format!("(FileStream open: 'left' mode: 'w') print: {}. {ending}", ending.len());
        gst(&folder, ":", &program, "");
        let written = fs::read_to_string(folder.path().join("left")).unwrap();
        assert_eq!(written, ending.len().to_string());
    }
}

#[test]
fn dropped_files_are_closed_before_descriptors_run_out() {
    let folder = tempdir().unwrap();
    let program = "kept := FileStream open: 'kept' mode: 'w+'.
        1 to: 600 do: [:each | (FileStream open: 'dropped' mode: 'a') nextPut: $x].
        (kept nextPutAll: 'open'; reset; upToEnd) displayNl";
    assert_eq!(gst(&folder, "ulimit -n 256", program, "").success(), "open\n");
    assert_eq!(fs::read(folder.path().join("dropped")).unwrap().len(), 600);
}

#[test]
fn a_failed_write_is_an_error() {
    let folder = tempdir().unwrap();
    let write = "file := FileStream open: 'large' mode: 'w'. file next: 9000 put: $x.";
    let caught = format!("{write} [file close] on: Error do: [:it | it messageText displayNl]");
    assert_eq!(gst(&folder, "ulimit -f 1", &caught, "").success(), "File too large\n");
    let at_exit = gst(&folder, "ulimit -f 1", write, "");
    assert!(at_exit.status == Some(1) && at_exit.stderr.contains("too large"), "{at_exit:?}");
}

#[test]
fn floats_are_read_as_they_were_written() {
    let program = "file := FileStream open: 'floats' mode: 'w+'.
        file nextPutDouble: 0.1; nextPutFloat: -2.5; reset.
        {file nextDouble. file nextFloat. file position} printNl";
    assert_eq!(gst(&tempdir().unwrap(), ":", program, "").success(), "(0.1 -2.5 12 )\n");
}

#[test]
fn a_command_prints_in_its_turn() {
    let program = "Transcript showCr: 'first'.
        (FileStream popen: 'tr a-z A-Z' dir: 'w') nextPutAll: 'second'; nl; close.
        Transcript showCr: 'third'";
    assert_eq!(gst(&tempdir().unwrap(), ":", program, "").success(), "first\nSECOND\nthird\n");
}
