//! `stvm gst`: GNU Smalltalk's command line.

use super::session::{VmFlags, any_text, exit_status};
use crate::api::{Dialect, Script, Vm};
use crate::dialect::gnu::Manner;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  stvm gst words.st -a notes.txt")]
pub struct Gst {
    #[command(flatten)]
    flags: VmFlags,
    /// Accepted, as stvm prints no messages about garbage collection
    #[arg(short = 'g', long)]
    no_gc_message: bool,
    /// Files to load, in order; - is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// What `Smalltalk arguments` answers
    #[arg(short = 'a', long, num_args = 0.., allow_hyphen_values = true, value_parser = any_text())]
    smalltalk_args: Vec<String>,
}

impl Gst {
    pub fn execute(self) -> ExitCode {
        let sources = self.files.iter().map(|path| Ok(Script::read(path)?.as_bytes()));
        let sources: Vec<_> = match sources.collect() {
            Ok(sources) => sources,
            Err(error) => return exit_status(Err(error)),
        };
        let vm = Vm::new(self.flags.config().dialect(Dialect::Gnu).arguments(self.smalltalk_args));
        let manner = Manner { goes_on_after_errors: true, ..Manner::default() };
        self.flags.supervise(vm, |vm| vm.load_gnu(&sources, manner).map(drop))
    }
}
