//! The `stvm` command.

fn main() -> std::process::ExitCode {
    stvm::command_line()
}
