//! `stvm run`.

use super::session::{VmFlags, exit_status, read_scripts, write_out};
use crate::api::Vm;
use std::path::PathBuf;
use std::process::ExitCode;

/// Load files in order and run their main code
#[derive(clap::Args)]
#[command(after_help = "Example:\n  stvm run words.st -- notes.txt")]
pub struct Run {
    #[command(flatten)]
    flags: VmFlags,
    /// Also print what the main code returns
    #[arg(long)]
    print: bool,
    /// Smalltalk source or .sto object files; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// What `Smalltalk arguments` answers
    #[arg(last = true, value_name = "ARG")]
    arguments: Vec<String>,
}

impl Run {
    pub fn execute(self) -> ExitCode {
        let scripts = match read_scripts(&self.files) {
            Ok(scripts) => scripts,
            Err(error) => return exit_status(Err(error)),
        };
        self.flags.supervise(Vm::new(self.flags.config().arguments(self.arguments)), |vm| {
            let result = vm.run(&scripts)?;
            if self.print { write_out(&(vm.display(&result)? + "\n")) } else { Ok(()) }
        })
    }
}
