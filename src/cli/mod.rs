//! The `stvm` command: one file for each subcommand, and here only the choice between them.

mod bench;
mod compile;
mod disasm;
mod eval;
mod image;
mod run;
mod session;
mod som;
mod test;

use clap::{Parser, Subcommand};
use std::process::ExitCode;

/// A fast Smalltalk interpreter that also runs SOM programs.
#[derive(Parser)]
#[command(name = "stvm", version, after_help = "Example:\n  stvm eval '3 + 4'")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Run),
    Eval(eval::Eval),
    Som(som::Som),
    Test(test::Test),
    Disasm(disasm::Disasm),
    Compile(compile::Compile),
    Bench(bench::Bench),
}

/// Runs the command line of this process.
pub fn main() -> ExitCode {
    match Arguments::parse().command {
        Command::Run(command) => command.execute(),
        Command::Eval(command) => command.execute(),
        Command::Som(command) => command.execute(),
        Command::Test(command) => command.execute(),
        Command::Disasm(command) => command.execute(),
        Command::Compile(command) => command.execute(),
        Command::Bench(command) => command.execute(),
    }
}
