//! `stvm gst`, and the binary when it is called `gst`: GNU Smalltalk's command line.

mod options;

use super::repl::Shell;
use super::session::{exit_status, report, write_out};
use crate::api::{Dialect, Error, Script, Vm};
use crate::dialect::gnu::Manner;
use crate::os::status::error_text;
pub use options::HELP;
use options::{Options, Request};
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;

const VERSION: &str =
    concat!("stvm ", env!("CARGO_PKG_VERSION"), ", standing in for GNU Smalltalk version 3.2.92\n");

/// The words of a command line that are gst's, if it is one for gst.
pub fn words_in(command_line: &[OsString]) -> Option<Vec<OsString>> {
    let (program, rest) = command_line.split_first()?;
    if Path::new(program).file_stem().is_some_and(|name| name == "gst") {
        return Some(rest.to_vec());
    }
    // A `#!` line gives all that follows the program as one word.
    let mut first = rest.first()?.to_str()?.split_whitespace();
    (first.next()? == "gst").then(|| first.map(OsString::from).chain(rest[1..].to_vec()).collect())
}

pub fn execute(words: Vec<OsString>) -> ExitCode {
    match options::parse(words) {
        Ok(Request::Run(options)) => run(&options),
        Ok(Request::Help) => exit_status(write_out(HELP)),
        Ok(Request::Version) => exit_status(write_out(VERSION)),
        Err(fault) => {
            report(format_args!("gst: {fault}\n`stvm gst --help` lists the flags"));
            ExitCode::from(2)
        }
    }
}

fn is_terminal(path: &Path) -> bool {
    path == Path::new("-") && io::stdin().is_terminal()
}

fn run(options: &Options) -> ExitCode {
    let Options { flags, files, arguments, .. } = options;
    let config = flags.config().dialect(Dialect::Gnu).arguments(arguments.clone());
    let vm = match options.image.as_ref().filter(|_| !options.rebuilds_image) {
        Some(image) => match Vm::from_image(config, image) {
            Ok(vm) => vm,
            Err(error) => return exit_status(Err(error)),
        },
        None => Vm::new(config),
    };
    let work = |vm: &mut Vm| load_all(vm, options);
    if files.iter().any(|path| is_terminal(path)) {
        flags.run_to_end(vm, work)
    } else {
        flags.supervise(vm, work)
    }
}

/// Each file is read when its turn comes, since an earlier one may write it.
fn load_all(vm: &mut Vm, options: &Options) -> Result<(), Error> {
    let manner = Manner {
        goes_on_after_errors: true,
        is_regression_test: options.is_regression_test,
        is_script: options.is_script,
        ..Manner::default()
    };
    if let Some(image) = options.image.as_ref().filter(|_| options.rebuilds_image) {
        vm.tell_object_memory("_rebuild:", image)?;
    }
    let mut shell = None;
    for path in &options.files {
        if is_terminal(path) {
            let echoes = !options.is_quiet && !options.is_regression_test;
            let manner = Manner { is_interactive: true, echoes, ..manner };
            shell.get_or_insert_with(|| Shell::for_gst(vm, manner)).converse(vm, |_| Ok(()))?;
        } else if let Some(script) = read(path) {
            vm.load_gnu(&[script], manner)?;
        }
    }
    if options.saves_image {
        vm.load_gnu(&[Script::new("-S", "ObjectMemory snapshot")], Manner::default())?;
    }
    vm.finish_processes()
}

/// As in gst, a file that cannot be read is reported, and the others are loaded.
fn read(path: &Path) -> Option<Script> {
    let name = if path == Path::new("-") { "stdin".into() } else { path.to_string_lossy() };
    let script = Script::read_named(path, &name).map_err(|error| {
        let cause = error_text(&error);
        report(format_args!("gst: Couldn't open file `{name}': {cause}"));
    });
    script.ok()?.map_err(report).ok()
}
