//! `stvm som`.

use super::session::{VmFlags, any_text};
use crate::api::Vm;
use crate::dialect::som::SOM;
use clap::ArgAction;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
#[command(
    override_usage = "stvm som [OPTIONS] [-cp DIR:DIR] CLASS[.som] [ARG]...",
    after_help = "Example:\n  stvm som -cp SOM/Smalltalk SOM/TestSuite/TestHarness.som"
)]
pub struct Som {
    #[command(flatten)]
    flags: VmFlags,
    // Short options are single letters to clap, so it reads `-cp` as `-c -p`.
    #[arg(short = 'c', hide = true, action = ArgAction::Count, requires = "class_path")]
    _first_half_of_cp: u8,
    /// Or -cp: folders to search after the class's own and before the embedded library
    #[arg(long, short_alias = 'p', value_name = "DIR:DIR")]
    class_path: Vec<OsString>,
    /// The class to run, then its arguments, which are passed on untouched
    #[arg(required = true, trailing_var_arg = true, value_name = "CLASS")]
    #[arg(value_parser = any_text())]
    words: Vec<String>,
}

impl Som {
    pub fn execute(self) -> ExitCode {
        let folders: Vec<PathBuf> =
            self.class_path.iter().flat_map(std::env::split_paths).collect();
        let vm = Vm::for_dialect(&SOM, self.flags.config());
        self.flags.supervise(vm, |vm| vm.start_som(&folders, &self.words[0], &self.words[1..]))
    }
}
