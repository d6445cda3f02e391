//! `stvm eval`.

use super::image::ImageFlag;
use super::session::{VmFlags, exit_status, write_out};
use crate::api::Script;
use std::process::ExitCode;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  stvm eval '(1 to: 10) inject: 0 into: [:sum :each | sum + each]'"
)]
pub struct Eval {
    #[command(flatten)]
    flags: VmFlags,
    #[command(flatten)]
    image: ImageFlag,
    /// Class definitions, then statements, as in a file
    #[arg(allow_hyphen_values = true, value_parser = code)]
    code: String,
    /// What `Smalltalk arguments` answers
    #[arg(last = true, value_name = "ARG")]
    arguments: Vec<String>,
}

/// Code may start with a minus sign, but none starts with two: that is a mistyped flag.
fn code(text: &str) -> Result<String, &'static str> {
    if text.starts_with("--") { Err("there is no such flag") } else { Ok(text.into()) }
}

impl Eval {
    pub fn execute(self) -> ExitCode {
        let vm = match self.image.start(self.flags.config().arguments(self.arguments)) {
            Ok(vm) => vm,
            Err(error) => return exit_status(Err(error)),
        };
        self.flags.supervise(vm, |vm| {
            let result = vm.run(&[Script::new("<eval>", &self.code).answering_last_statement()])?;
            write_out(&(vm.display(&result)? + "\n"))
        })
    }
}
