//! Compiled classes as text. Listing needs no verified code: it shows what it can of a malformed
//! class, since that is how its author finds the fault.

use super::{Body, Class, ClassKind, Instruction, Literal, Method, Program};
use std::fmt::{self, Display, Formatter, Write};

pub fn listing(program: &Program) -> String {
    let mut text = Listing::default();
    program.classes.iter().for_each(|class| text.class(class));
    text.0
}

/// An instruction's name and operands, as in `send 1, 'do:'`.
pub fn instruction_text(instruction: Instruction, literals: &[Literal]) -> String {
    format!("{} {}", instruction.name(), operands(instruction, literals)).trim_end().to_owned()
}

fn operands(instruction: Instruction, literals: &[Literal]) -> String {
    use Instruction::*;
    let literal = |index: u16| match literals.get(usize::from(index)) {
        Some(literal) => literal.to_string(),
        None => format!("<no literal {index}>"),
    };
    match instruction {
        Nil | PushSelf | True | False | Pop | Dup | BlockReturn | Return => String::new(),
        PushInt { value } => value.to_string(),
        PushFloat { value } => Literal::Float(value).to_string(),
        PushChar { code: number }
        | PushArray { count: number }
        | PushField { index: number }
        | StoreField { index: number }
        | Block { index: number } => number.to_string(),
        PushLocal { scope, index } | StoreLocal { scope, index } => format!("{scope}, {index}"),
        PushLiteral { literal: index }
        | PushGlobal { name: index }
        | PushShared { name: index }
        | StoreShared { name: index } => literal(index),
        Send { nargs, selector } | SendSuper { nargs, selector } => {
            format!("{nargs}, {}", literal(selector))
        }
        Dbg { file, location } => {
            format!("{}, {}:{}", literal(file), location >> 8, location & 0xff)
        }
    }
}

impl Method {
    /// The name of block number `index`, as in `do:-block0`.
    pub fn block_name(&self, index: usize) -> String {
        format!("{}-block{index}", self.selector)
    }

    /// Each block's name after that of the method or block that holds it.
    pub(super) fn qualified_block_names(&self) -> Vec<String> {
        let mut parents = vec![None; self.blocks.len()];
        for (parent, block) in self.blocks.iter().enumerate() {
            for (_, instruction) in Instruction::all(&block.code) {
                if let Instruction::Block { index } = instruction
                    && let Some(slot) = parents.get_mut(usize::from(index))
                {
                    *slot = Some(parent);
                }
            }
        }
        let qualified = |(index, parent): (usize, Option<usize>)| {
            let parent = parent.map_or_else(|| self.selector.clone(), |at| self.block_name(at));
            format!("{parent}>>{}", self.block_name(index))
        };
        parents.into_iter().enumerate().map(qualified).collect()
    }
}

#[derive(Default)]
struct Listing(String);

impl Listing {
    fn line(&mut self, indent: usize, text: fmt::Arguments) {
        // Writing to a String cannot fail.
        let _ = write!(self.0, "{:indent$}{text}", "");
        self.0.truncate(self.0.trim_end_matches(' ').len());
        self.0.push('\n');
    }

    fn class(&mut self, class: &Class) {
        self.line(0, format_args!("name: {}", class.name));
        match class.kind {
            ClassKind::Extension => self.line(0, format_args!("kind: extension")),
            ClassKind::Pool => self.line(0, format_args!("kind: pool")),
            ClassKind::Definition | ClassKind::Main => {}
        }
        self.line(0, format_args!("superClass: {}", class.superclass.as_deref().unwrap_or("")));
        self.line(0, format_args!("fields: {}", class.fields.join(",")));
        for (label, names) in [
            ("classFields", &class.class_fields),
            ("classVariables", &class.class_variables),
            ("pools", &class.pools),
        ] {
            if !names.is_empty() {
                self.line(0, format_args!("{label}: {}", names.join(",")));
            }
        }
        self.line(0, format_args!("literals: {}", Joined(&class.literals, ",")));
        self.line(0, format_args!("methods:"));
        for (index, method) in class.methods.iter().enumerate() {
            self.separate(index);
            self.method(class, method);
        }
    }

    fn separate(&mut self, index: usize) {
        if index > 0 {
            self.0.push('\n');
        }
    }

    fn method(&mut self, class: &Class, method: &Method) {
        let prefix = if method.is_class_side { "static " } else { "" };
        self.line(4, format_args!("name: {prefix}{}", method.selector));
        self.line(4, format_args!("qualifiedName: {}>>{}", class.name, method.selector));
        self.body(4, &method.body, &class.literals);
        if !method.blocks.is_empty() {
            self.line(4, format_args!("blocks:"));
        }
        for (index, qualified_name) in method.qualified_block_names().iter().enumerate() {
            self.separate(index);
            self.line(8, format_args!("name: {}", method.block_name(index)));
            self.line(8, format_args!("qualifiedName: {qualified_name}"));
            self.body(8, &method.blocks[index], &class.literals);
        }
    }

    fn body(&mut self, indent: usize, body: &Body, literals: &[Literal]) {
        self.line(indent, format_args!("nargs: {}", body.nargs));
        self.line(indent, format_args!("nlocals: {}", body.nlocals));
        let mut offset = 0;
        while let Some((instruction, next)) = Instruction::decode(&body.code, offset) {
            // `dbg` stands out from the real instructions by not being aligned with them.
            let width = if matches!(instruction, Instruction::Dbg { .. }) { 0 } else { 14 };
            let (name, operands) = (instruction.name(), operands(instruction, literals));
            self.line(indent, format_args!("{offset:04}:  {name:width$} {operands}"));
            offset = next;
        }
        if let Some(opcode) = body.code.get(offset) {
            self.line(indent, format_args!("{offset:04}:  <malformed: opcode {opcode}>"));
        }
    }
}

struct Joined<'a, T>(&'a [T], &'a str);

impl<T: Display> Display for Joined<'_, T> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (index, item) in self.0.iter().enumerate() {
            write!(out, "{}{item}", if index > 0 { self.1 } else { "" })?;
        }
        Ok(())
    }
}

/// As the literal is written in a `.st` file.
impl Display for Literal {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::String(text) => write!(out, "'{}'", text.replace('\'', "''")),
            Self::Symbol(text) if is_plain_symbol(text) => write!(out, "#{text}"),
            Self::Symbol(text) => write!(out, "#'{}'", text.replace('\'', "''")),
            Self::Integer(value) => write!(out, "{value}"),
            Self::Float(value) => write!(out, "{}", with_point(format!("{value:?}"))),
            Self::Double(value) => match with_point(format!("{value:?}")) {
                text if text.contains('e') => write!(out, "{}", text.replace('e', "d")),
                text => write!(out, "{text}d"),
            },
            Self::Character(character) => write!(out, "${character}"),
            Self::Boolean(value) => write!(out, "{value}"),
            Self::Nil => write!(out, "nil"),
            Self::Array(elements) => write!(out, "#({})", Joined(elements, " ")),
            Self::Bytes(bytes) => write!(out, "#[{}]", Joined(bytes, " ")),
        }
    }
}

/// `1e20` would read back as an Integer.
fn with_point(number: String) -> String {
    if number.contains('.') { number } else { number.replace('e', ".0e") }
}

fn is_plain_symbol(text: &str) -> bool {
    let is_word = |word: &str| {
        word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
            && word.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
    };
    !text.is_empty() && text.split_terminator(':').all(is_word)
}
