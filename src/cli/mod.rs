//! The `stvm` command: one file for each subcommand, and here only the choice between them.

mod bench;
mod compile;
mod debug;
mod disasm;
mod eval;
mod image;
mod observing;
mod profile;
mod prompt;
mod repl;
mod run;
mod session;
mod som;
mod test;
mod trace;

use clap::{Parser, Subcommand};
use std::io::IsTerminal;
use std::process::ExitCode;

/// A fast Smalltalk interpreter that also runs SOM programs. On a terminal, plain `stvm` is `stvm repl`.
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
    Repl(repl::Repl),
    Trace(trace::Trace),
    Debug(debug::Debug),
    Profile(profile::Profile),
    Som(som::Som),
    Test(test::Test),
    Disasm(disasm::Disasm),
    Compile(compile::Compile),
    Bench(bench::Bench),
}

/// Runs the command line of this process.
pub fn main() -> ExitCode {
    if std::env::args_os().len() == 1 && std::io::stdin().is_terminal() {
        return repl::Repl::default().execute();
    }
    match Arguments::parse().command {
        Command::Run(command) => command.execute(),
        Command::Eval(command) => command.execute(),
        Command::Repl(command) => command.execute(),
        Command::Trace(command) => command.execute(),
        Command::Debug(command) => command.execute(),
        Command::Profile(command) => command.execute(),
        Command::Som(command) => command.execute(),
        Command::Test(command) => command.execute(),
        Command::Disasm(command) => command.execute(),
        Command::Compile(command) => command.execute(),
        Command::Bench(command) => command.execute(),
    }
}
