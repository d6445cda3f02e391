//! Running and listing source in GNU Smalltalk's dialect, where text is bytes.

use super::{Error, Handle, Script, Vm};
use crate::bytecode::{ClassKind, Position, Program};
use crate::compiler::{self, ClassShape, Environment};
use crate::dialect::gnu::{self, Manner};
use crate::runtime::{LoadOptions, Origin, Runtime};
use crate::source::{CompileError, Source};
use crate::value::{ClassId, Value};
use std::path::Path;

/// Why `what` is refused.
pub(crate) fn not_in_gnu(what: &str) -> Error {
    Error::File(format!("the gnu dialect has no {what}"))
}

fn source_of(script: &Script) -> Result<Source, Error> {
    if script.is_object_file() {
        let message = "the gnu dialect has no object files".into();
        let name = &script.source.name;
        return Err(CompileError::without_source(name, Position::default(), message).into());
    }
    Ok(script.as_bytes())
}

/// The library has only the statement or the method that was wrong, and it counts bytes.
fn quoting(error: Error, script: &Script) -> Error {
    match error {
        Error::Compile(error) => error.quoting_bytes_of(&script.source).into(),
        _ => error,
    }
}

impl Vm {
    /// Loads each script in turn, and answers the value of the last statement.
    pub(crate) fn load_gnu(&mut self, scripts: &[Script], manner: Manner) -> Result<Handle, Error> {
        let mut answer = self.handle(Value::NIL);
        // Loading nothing need not compile the loader.
        for script in scripts.iter().filter(|script| !script.source.text.trim_ascii().is_empty()) {
            let message = gnu::loading(&mut self.machine.runtime, &source_of(script)?, manner);
            let message = message.map_err(|error| self.out_of_memory(error))?;
            let result = self.machine.send(message);
            // Not every end of a run lets the loader clean up.
            self.machine.runtime.leave_all_files();
            answer = self.finish(result).map_err(|error| quoting(error, script))?;
        }
        // gst lets them run only after its last file.
        if !manner.goes_on_after_errors {
            self.finish_processes()?;
        }
        Ok(answer)
    }

    /// Sends `ObjectMemory` a message with the name of an image.
    pub(crate) fn tell_object_memory(&mut self, selector: &str, image: &Path) -> Result<(), Error> {
        let runtime = &mut self.machine.runtime;
        let memory = runtime.global(Origin::Library, "ObjectMemory").expect("the library has it");
        let name = runtime.heap.new_byte_string(image.as_os_str().as_encoded_bytes());
        let name = name.map_err(|error| self.out_of_memory(error))?;
        let message = self.machine.runtime.message(memory, selector, &[name]);
        let result = self.machine.send(message);
        self.finish(result).map(drop)
    }

    /// Compiles a script and installs its classes and methods for a listing. None of it runs.
    pub(crate) fn install_gnu_ahead(&mut self, script: &Script) -> Result<Program, Error> {
        let (source, runtime) = (source_of(script)?, &mut self.machine.runtime);
        let (program, errors) =
            compiler::compile_ahead(&source, &script.options, &mut VisibleClasses(runtime));
        if let Some(error) = errors.into_iter().next() {
            return Err(quoting(error.decoded().into(), script));
        }
        for code in &program.classes {
            let module = runtime.new_module(code.clone(), Origin::Program, Vec::new());
            let mut named = |name| VisibleClasses(runtime).named(name).unwrap_or(ClassId::OBJECT);
            if code.kind == ClassKind::Definition {
                let above = code.superclass.as_deref().map(&mut named);
                let class =
                    runtime.make_class(&module, None, above, Vec::new(), LoadOptions::default())?;
                let name = runtime.intern(&code.name);
                runtime.set_global(name, runtime.class(class).object);
            } else {
                let class = named(&code.name);
                let methods = runtime.make_methods(&module, class, LoadOptions::default())?;
                runtime.extend_classes(methods);
            }
        }
        Ok(program)
    }
}

/// The classes that a program can name.
struct VisibleClasses<'a>(&'a mut Runtime);

impl VisibleClasses<'_> {
    fn named(&mut self, name: &str) -> Option<ClassId> {
        let class = self.0.global(Origin::Program, name).and_then(|value| self.0.as_class(value));
        class.inspect(|&class| self.0.ensure_loaded(class))
    }
}

impl Environment for VisibleClasses<'_> {
    fn class(&mut self, name: &str) -> Option<ClassShape> {
        self.named(name).map(|class| self.0.shape_for_programs(class))
    }

    fn pool(&mut self, _: &str) -> Option<Vec<String>> {
        None
    }
}
