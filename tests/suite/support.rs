//! Runs the real `stvm` binary, and the few other things that several topics need.

use std::ffi::OsStr;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, Once};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// Turns a hang into a failure. It is far above what any test needs, even on a busy machine.
pub const TIME_OUT: Duration = Duration::from_secs(180);

/// How a process ended.
#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub stdout: String,
    pub stderr: String,
    /// Minus the number of a signal that killed it, or `None` if the time-out did.
    pub status: Option<i32>,
}

impl Outcome {
    /// The standard output of a run that must have succeeded in silence.
    #[track_caller]
    pub fn success(self) -> String {
        assert!(self.status == Some(0) && self.stderr.is_empty(), "{self:#?}");
        self.stdout
    }
}

/// The binary under test: `STVM_BINARY`, or else the one that Cargo has just built.
pub fn binary() -> PathBuf {
    let_children_hear_ctrl_c();
    let built = || env!("CARGO_BIN_EXE_stvm").into();
    let path = std::env::var_os("STVM_BINARY").unwrap_or_else(built);
    std::path::absolute(path).expect("STVM_BINARY is not empty")
}

/// The tests may have been started as a background job, which ignores Ctrl-C. A child inherits
/// that, but not a handler.
fn let_children_hear_ctrl_c() {
    static HANDLED: Once = Once::new();
    HANDLED.call_once(|| {
        ctrlc::set_handler(|| std::process::exit(130)).expect("Ctrl-C can be handled");
    });
}

/// A path in the checkout.
pub fn project_path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// `stvm ARGUMENTS` with all three streams piped, ready to be adjusted and given to [`run`].
pub fn command(arguments: impl IntoIterator<Item: AsRef<OsStr>>) -> Command {
    let mut command = Command::new(binary());
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Runs `stvm ARGUMENTS` with nothing on standard input.
pub fn stvm(arguments: &[&str]) -> Outcome {
    run(&mut command(arguments), "")
}

/// What a program prints, when it must succeed.
#[track_caller]
pub fn output_of(source: &str) -> String {
    run(&mut command(["run", "-"]), source).success()
}

/// Runs a command to its end, with `input` on standard input.
pub fn run(command: &mut Command, input: impl AsRef<[u8]>) -> Outcome {
    let mut child = command.spawn().expect("the command starts");
    if let Some(mut stdin) = child.stdin.take() {
        let input = input.as_ref().to_vec();
        // A program need not read all of its input.
        thread::spawn(move || stdin.write_all(&input).ok());
    }
    finish(child)
}

/// Waits for a process, and collects what is left in the pipes that it still has.
pub fn finish(child: Child) -> Outcome {
    let timed_out = || Outcome { stdout: String::new(), stderr: "timed out".into(), status: None };
    finish_within(child, TIME_OUT).unwrap_or_else(timed_out)
}

/// As [`finish`], but kills a process that is still running after `limit`, and answers `None`.
pub fn finish_within(mut child: Child, limit: Duration) -> Option<Outcome> {
    let (stdout, stderr) = (drain(child.stdout.take()), drain(child.stderr.take()));
    let start = Instant::now();
    while child.try_wait().expect("the child can be waited for").is_none() {
        if start.elapsed() > limit {
            child.kill().and_then(|()| child.wait()).expect("the child can be killed");
            return None;
        }
        thread::sleep((start.elapsed() / 8).min(Duration::from_millis(50)));
    }
    let status = child.wait().expect("it has ended");
    #[cfg(unix)]
    let signal = std::os::unix::process::ExitStatusExt::signal(&status);
    #[cfg(not(unix))]
    let signal = None::<i32>;
    let status = status.code().or(signal.map(|number| -number));
    Some(Outcome { stdout: stdout.join().unwrap(), stderr: stderr.join().unwrap(), status })
}

fn drain(pipe: Option<impl Read + Send + 'static>) -> JoinHandle<String> {
    thread::spawn(move || {
        let mut bytes = Vec::new();
        if let Some(mut pipe) = pipe {
            pipe.read_to_end(&mut bytes).expect("the pipe can be read");
        }
        String::from_utf8_lossy(&bytes).into_owned()
    })
}

/// The files under a folder, at any depth, that have one of the extensions, in order.
pub fn files_under(folder: &Path, extensions: &[&str]) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in folder.read_dir().expect("the folder exists") {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(files_under(&path, extensions));
        } else if extensions.iter().any(|&wanted| path.extension() == Some(wanted.as_ref())) {
            files.push(path);
        }
    }
    files.sort();
    files
}

/// Checks every case, on two threads, and then fails with all that went wrong.
#[track_caller]
pub fn check_all<T: Sync>(cases: &[T], check: impl Fn(&T) -> Result<(), String> + Sync) {
    assert!(!cases.is_empty(), "there is nothing to check");
    let (queue, failures) = (Mutex::new(cases.iter()), Mutex::new(Vec::new()));
    let next = || queue.lock().unwrap().next();
    let work = || {
        while let Some(case) = next() {
            if let Err(failure) = check(case) {
                failures.lock().unwrap().push(failure);
            }
        }
    };
    thread::scope(|scope| {
        scope.spawn(work);
        work();
    });
    let mut failures = failures.into_inner().unwrap();
    failures.sort();
    let (failed, all) = (failures.len(), cases.len());
    assert!(failed == 0, "{failed} of {all} failed:\n\n{}", failures.join("\n\n"));
}

/// Says where two texts first differ, if they do.
pub fn same_text(what: &str, expected: &str, actual: &str) -> Result<(), String> {
    if expected == actual {
        return Ok(());
    }
    let (mut expected, mut actual) = (expected.split_inclusive('\n'), actual.split_inclusive('\n'));
    let mut number = 1;
    loop {
        let (wanted, found) = (expected.next(), actual.next());
        if wanted != found {
            let (wanted, found) = (wanted.unwrap_or_default(), found.unwrap_or_default());
            return Err(format!("line {number} of {what} is {found:?}, not {wanted:?}"));
        }
        number += 1;
    }
}

/// Runs `stvm ARGUMENTS test.st` in a new folder where that file holds `program`.
pub fn run_on(arguments: &[&str], program: &str, input: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("test.st"), program).unwrap();
    run(command(arguments).arg("test.st").current_dir(&folder), input)
}

/// As [`command`], in a process that a shell has prepared with `setup`.
#[cfg(unix)]
pub fn command_after(setup: &str, arguments: &[&str]) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("{setup}; exec \"$@\""), "sh"]).arg(binary()).args(arguments);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}
