//! Tests of the front end, from text to bytecode. Whatever a test compiles is also verified, and
//! stored and read back.

mod errors;
mod limits;
mod listings;
mod scopes;
mod som;
mod syntax;

use super::{ClassShape, Environment, Options, compile, compile_som};
use crate::bytecode::{Body, Class, Instruction, Program, instruction_text, object_file, verify};
use crate::source::{CompileError, Source};

/// A library of the class `Base` and the pool `Colors`.
struct Library;

impl Environment for Library {
    fn class(&mut self, name: &str) -> Option<ClassShape> {
        (name == "Base").then(|| ClassShape {
            fields: vec!["first".into(), "second".into()],
            class_fields: vec!["count".into()],
            shared: vec!["Registry".into()],
        })
    }

    fn pool(&mut self, name: &str) -> Option<Vec<String>> {
        (name == "Colors").then(|| vec!["Red".into()])
    }
}

fn try_compile(text: &str, options: &Options) -> Result<Program, CompileError> {
    let program = compile(&Source::new("dir/f.st", text), options, &mut Library)?;
    // No test inherits more fields than its file and the library declare in all.
    let declared: usize = program.classes.iter().map(|class| class.fields.len()).sum();
    program.classes.iter().for_each(|class| check(class, (declared + 2).min(4095)));
    Ok(program)
}

fn try_compile_som(text: &str) -> Result<Class, CompileError> {
    let class = compile_som(&Source::new("F.som", text), &mut Library)?;
    check(&class, class.fields.len().max(class.class_fields.len()) + 2);
    Ok(class)
}

fn check(class: &Class, field_count: usize) {
    assert_eq!(verify(class, field_count, field_count), Ok(()));
    assert!(object_file::read("f.sto", &object_file::write(class)).as_ref() == Ok(class));
}

pub fn program(text: &str) -> Program {
    program_with(text, &Options::default())
}

fn program_with(text: &str, options: &Options) -> Program {
    try_compile(text, options).unwrap_or_else(|error| panic!("{error}"))
}

fn error(text: &str) -> CompileError {
    try_compile(text, &Options::default()).err().unwrap_or_else(|| panic!("{text:.200} compiled"))
}

fn summary(error: &CompileError) -> String {
    format!("{}:{}: {}", error.line(), error.column(), error.message())
}

/// A body's instructions on one line.
fn code(class: &Class, body: &Body) -> String {
    let texts =
        Instruction::all(&body.code).map(|(_, each)| instruction_text(each, &class.literals));
    texts.collect::<Vec<_>>().join("; ")
}

/// The code of the last method of the last class, without its closing `pop self return`.
fn last_code(program: &Program) -> String {
    let class = program.classes.last().unwrap();
    let code = code(class, &class.methods.last().unwrap().body);
    code.trim_end_matches("; pop; self; return").to_owned()
}

#[track_caller]
fn assert_code(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(last_code(&program(text)), *expected, "for {text}");
    }
}

#[track_caller]
fn assert_errors(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(summary(&error(text)), *expected, "for {text:.200}");
    }
}

fn selectors(class: &Class) -> Vec<String> {
    let side = |is_class_side| if is_class_side { "class " } else { "" };
    class
        .methods
        .iter()
        .map(|each| format!("{}{}", side(each.is_class_side), each.selector))
        .collect()
}
