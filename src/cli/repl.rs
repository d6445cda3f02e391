//! `stvm repl`: the shell.

use super::image::ImageFlag;
use super::prompt::{Activity, Prompt, Vocabulary};
use super::session::{VmFlags, any_text, exit_status, read_scripts, report};
use crate::api::{Error, Script, Vm};
use crate::runtime::Runtime;
use crate::value::Value;
use std::env;
use std::path::PathBuf;
use std::process::ExitCode;

const BANNER: &str = concat!(
    "stvm ",
    env!("CARGO_PKG_VERSION"),
    ". Tab completes, Ctrl-C interrupts and Ctrl-D leaves."
);

#[derive(clap::Args, Default)]
#[command(after_help = "Example:\n  stvm repl shapes.st\n  echo '3 + 4' | stvm repl")]
pub struct Repl {
    #[command(flatten)]
    flags: VmFlags,
    #[command(flatten)]
    image: ImageFlag,
    /// Files to run first; the variables of their main code become the shell's
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// What `Smalltalk arguments` answers
    #[arg(last = true, value_name = "ARG", value_parser = any_text())]
    arguments: Vec<String>,
}

impl Repl {
    pub fn execute(self) -> ExitCode {
        let vm = match self.image.start(self.flags.config().arguments(self.arguments.clone())) {
            Ok(vm) => vm,
            Err(error) => return exit_status(Err(error)),
        };
        self.flags.run_to_end(vm, |vm| self.converse(vm))
    }

    fn converse(&self, vm: &mut Vm) -> Result<(), Error> {
        let mut scripts = read_scripts(&self.files)?;
        let entry_points = vm.install_in_workspace(&mut scripts)?;
        let mut prompt = Prompt::new(&mut vm.machine.runtime, "st> ", history_file());
        if prompt.is_on_terminal() {
            vm.machine.runtime.console.write_line(BANNER)?;
        }
        prompt.ctrl_c.begin(Activity::Evaluating);
        survive(vm, |vm| vm.start(&entry_points).map(drop))?;
        while let Some(entry) = prompt.read(&mut vm.machine.runtime, vocabulary, |entry| entry)? {
            let is_variable = |name: &str| variables(&vm.machine.runtime).any(|own| own.0 == name);
            if matches!(entry.trim(), word @ ("exit" | "quit") if !is_variable(word)) {
                break;
            }
            prompt.ctrl_c.begin(Activity::Evaluating);
            survive(vm, |vm| evaluate(vm, &entry))?;
        }
        Ok(())
    }
}

/// Prints the entry's value, unless it only defines things.
fn evaluate(vm: &mut Vm, entry: &str) -> Result<(), Error> {
    let script = Script::new("<input>", entry).answering_last_statement();
    let entry_points = vm.install_in_workspace(&mut [script])?;
    let result = vm.start(&entry_points)?;
    let runtime = &vm.machine.runtime;
    let has_statements = entry_points.last().is_some_and(|last| {
        let sites = &runtime.body(last.method.into()).sites;
        last.is_main && sites.iter().any(|site| site.statement.is_some())
    });
    if has_statements {
        let text = vm.display(&result)?;
        vm.machine.runtime.console.write_line(&text)?;
    }
    Ok(())
}

/// Reports the errors after which the shell goes on, and answers the others.
fn survive(vm: &mut Vm, work: impl FnOnce(&mut Vm) -> Result<(), Error>) -> Result<(), Error> {
    match work(vm) {
        Err(error @ (Error::Compile(_) | Error::Runtime(_) | Error::Interrupted(_))) => {
            let console = &mut vm.machine.runtime.console;
            console.start_line().and_then(|()| console.flush())?;
            report(error);
            Ok(())
        }
        result => result,
    }
}

fn variables(runtime: &Runtime) -> impl Iterator<Item = (String, Value)> {
    let variables = runtime.workspace_variables().into_iter();
    variables.map(|(name, id)| (runtime.name(name).to_string(), runtime.binding_value(id)))
}

fn vocabulary(runtime: &mut Runtime) -> Vocabulary {
    let variables = variables(runtime).collect();
    Vocabulary::new(runtime, variables, &[])
}

/// `STVM_HISTORY` names another file, or none if it is empty.
fn history_file() -> Option<PathBuf> {
    match env::var_os("STVM_HISTORY") {
        Some(path) => (!path.is_empty()).then(|| path.into()),
        // `env::home_dir` may load shared libraries, which a static binary cannot count on.
        None => ["HOME", "USERPROFILE"]
            .into_iter()
            .find_map(env::var_os)
            .map(|home| PathBuf::from(home).join(".stvm_history")),
    }
}
