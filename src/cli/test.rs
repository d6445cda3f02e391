//! `stvm test`. The library's TestCase finds, runs and reports the tests.

use super::dialect::DialectFlag;
use super::session::{VmFlags, exit_status, is_closed_pipe, report};
use crate::api::{Dialect, Error, Script, Vm};
use crate::runtime::Origin;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  stvm test stack.st stack_test.st")]
pub struct Test {
    #[command(flatten)]
    dialect: DialectFlag,
    #[command(flatten)]
    flags: VmFlags,
    /// Smalltalk source or .sto object files; their main code runs first
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

impl Test {
    pub fn execute(self) -> ExitCode {
        let config = self.dialect.apply(self.flags.config());
        match self.dialect.read_scripts(&self.files) {
            Ok(scripts) => self
                .flags
                .supervise(Vm::new(config), |vm| run_tests(vm, &scripts).map_err(never_success)),
            Err(error) => exit_status(Err(error)),
        }
    }
}

/// What would be a quiet end for another program leaves tests that have not run.
fn never_success(error: Error) -> Error {
    let cause = match error {
        Error::Exit(0) => "the program exited",
        _ if is_closed_pipe(&error) => "standard output was closed",
        _ => return error,
    };
    report(format_args!("error: the test run was cut short: {cause}"));
    Error::Exit(1)
}

fn run_tests(vm: &mut Vm, scripts: &[Script]) -> Result<(), Error> {
    let result = if vm.dialect == Dialect::Gnu {
        let runner = vm.machine.runtime.global(Origin::Library, "TestCommand");
        let runner = vm.handle(runner.expect("the library has a TestCommand"));
        vm.send(&runner, "prepare", &[])?;
        vm.run(scripts)?;
        vm.send(&runner, "runAll", &[])?
    } else {
        vm.run(scripts)?;
        vm.evaluate("TestCase runAll report")?
    };
    let (count, has_passed) =
        (vm.send(&result, "runCount", &[])?, vm.send(&result, "hasPassed", &[])?);
    if vm.as_integer(&count) == Some(0) {
        report(
            "error: no tests: a test is a method whose name starts with `test`, \
             in a subclass of TestCase",
        );
    } else if vm.as_boolean(&has_passed) == Some(true) {
        return Ok(());
    }
    Err(Error::Exit(1))
}
