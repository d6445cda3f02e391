//! `stvm eval`.

use super::dialect::DialectFlag;
use super::image::ImageFlag;
use super::session::{VmFlags, any_text, exit_status, report, write_out};
use crate::api::Script;
use crate::source::Encoding;
use clap::builder::{OsStringValueParser, TypedValueParser};
use std::ffi::OsString;
use std::process::ExitCode;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  stvm eval '(1 to: 10) inject: 0 into: [:sum :each | sum + each]'"
)]
pub struct Eval {
    #[command(flatten)]
    dialect: DialectFlag,
    #[command(flatten)]
    flags: VmFlags,
    #[command(flatten)]
    image: ImageFlag,
    /// Class definitions, then statements, as in a file
    #[arg(allow_hyphen_values = true, value_parser = OsStringValueParser::new().try_map(code))]
    code: String,
    /// What `Smalltalk arguments` answers
    #[arg(last = true, value_name = "ARG", value_parser = any_text())]
    arguments: Vec<String>,
}

/// Code may start with a minus sign, but none starts with two: that is a mistyped flag.
fn code(argument: OsString) -> Result<String, &'static str> {
    let decoded = Encoding::Narrow.decode(argument.as_encoded_bytes());
    decoded.warning("<eval>").inspect(|warning| report(warning));
    if decoded.text.starts_with("--") {
        Err("there is no such flag")
    } else {
        Ok(decoded.text.into())
    }
}

impl Eval {
    pub fn execute(self) -> ExitCode {
        let config = self.dialect.apply(self.flags.config()).arguments(self.arguments);
        let vm = match self.image.start(config) {
            Ok(vm) => vm,
            Err(error) => return exit_status(Err(error)),
        };
        self.flags.supervise(vm, |vm| {
            let result = vm.run(&[Script::new("<eval>", &self.code).answering_last_statement()])?;
            write_out(&(vm.display(&result)? + "\n"))
        })
    }
}
