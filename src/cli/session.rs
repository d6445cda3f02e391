//! What the subcommands that run programs share: their flags, Ctrl-C, and the exit status.

use crate::api::{Config, Error, Script, Vm};
use clap::Args;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

pub const INTERRUPTED: u8 = 130;

#[derive(Args, Default)]
pub struct VmFlags {
    /// Run each spec instruction as it stands, with no optimisation
    #[arg(long)]
    plain: bool,
    /// Print collections, allocation and cache states to standard error
    #[arg(long)]
    stats: bool,
    /// Collect garbage after every allocation (very slow)
    #[arg(long)]
    gc_stress: bool,
    /// The most that live objects may take, as 512K, 64M or 8G [default: 2G]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    max_heap: Option<usize>,
    /// Optimise a method once it has been called this often [default: 500]
    #[arg(long, value_name = "CALLS", value_parser = clap::value_parser!(u32).range(1..))]
    optimise_after: Option<u32>,
}

fn parse_size(text: &str) -> Result<usize, String> {
    let upper = text.to_ascii_uppercase();
    let digits = upper.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let unit: Option<usize> = match &upper[digits.len()..] {
        "" | "B" => Some(1),
        "K" | "KB" | "KIB" => Some(1 << 10),
        "M" | "MB" | "MIB" => Some(1 << 20),
        "G" | "GB" | "GIB" => Some(1 << 30),
        _ => None,
    };
    match digits.parse::<usize>().ok().zip(unit).and_then(|(count, unit)| count.checked_mul(unit)) {
        Some(bytes) if bytes >= Config::MIN_HEAP => Ok(bytes),
        Some(_) => Err(format!("the least is {}K", Config::MIN_HEAP >> 10)),
        None => Err("expected a size such as 512K, 64M or 8G".into()),
    }
}

impl VmFlags {
    pub fn config(&self) -> Config {
        let config = Config::default().plain(self.plain).gc_stress(self.gc_stress);
        let config = self.max_heap.into_iter().fold(config, Config::max_heap);
        self.optimise_after.into_iter().fold(config, Config::optimise_after)
    }

    /// Does `work` so that Ctrl-C stops it, then reports how it ended.
    pub fn supervise(
        &self,
        mut vm: Vm,
        work: impl FnOnce(&mut Vm) -> Result<(), Error>,
    ) -> ExitCode {
        // Elsewhere, Ctrl-C ends the process with no backtrace.
        #[cfg(unix)]
        crate::heap::interrupt_on_ctrl_c(vm.interrupter().0);
        let status = exit_status(work(&mut vm));
        self.conclude(vm);
        status
    }

    /// Prints the statistics if they were asked for, as the process is about to end.
    pub fn conclude(&self, vm: Vm) {
        if self.stats {
            report(vm.stats());
        }
        // The system frees a large heap faster than the VM would.
        if !cfg!(feature = "count-instructions") {
            std::mem::forget(vm);
        }
    }
}

/// Reads files, and warns of any whose encoding had to be guessed.
pub fn read_scripts(paths: &[PathBuf]) -> Result<Vec<Script>, Error> {
    let scripts: Vec<Script> =
        paths.iter().map(|path| Script::read(path)).collect::<Result<_, _>>()?;
    scripts.iter().filter_map(Script::warning).for_each(report);
    Ok(scripts)
}

/// Writes to standard output, where `print!` would panic on a closed pipe or a full disk.
pub fn write_out(text: &str) -> Result<(), Error> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()).map_err(Error::Output)
}

/// Writes a line to standard error, whose own failure cannot be reported.
pub fn report(line: impl std::fmt::Display) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

/// Reports an error, unless it is the quiet kind.
pub fn exit_status(result: Result<(), Error>) -> ExitCode {
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(Error::Exit(status)) => ExitCode::from(status as u8),
        Err(Error::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            report(&error);
            ExitCode::from(if matches!(error, Error::Interrupted(_)) { INTERRUPTED } else { 1 })
        }
    }
}
