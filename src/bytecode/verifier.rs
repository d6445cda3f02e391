//! Checks stored code before it runs. The back end indexes frames, objects and tables with a
//! verified class's operands and checks none of them again.
//!
//! Spec bytecode has no jumps, so one pass over each body sees its only path.

use super::limits::{
    MAX_ARGUMENTS, MAX_BLOCKS, MAX_FIELDS, MAX_FRAME_SLOTS, MAX_LITERALS, MAX_NESTING,
    MAX_VARIABLES_IN_SCOPE,
};
use super::{Body, Class, ClassKind, Instruction, Literal, Method, selector_arity};
use std::collections::HashSet;
use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VerifyError {
    /// The class, method or block at fault, as in `T>>f-block0`.
    pub place: String,
    pub offset: Option<usize>,
    pub message: String,
}

impl fmt::Display for VerifyError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "invalid bytecode in {}", self.place)?;
        if let Some(offset) = self.offset {
            write!(out, " at offset {offset:04}")?;
        }
        write!(out, ": {}", self.message)
    }
}

impl std::error::Error for VerifyError {}

type Checked = Result<(), String>;

/// Fails with the formatted message unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err(format!($($message)+));
        }
    };
}

/// The counts are those of an instance and of the class object, inherited fields included.
pub fn verify(
    class: &Class,
    field_count: usize,
    class_field_count: usize,
) -> Result<(), VerifyError> {
    check_class(class, field_count.max(class_field_count)).map_err(|message| VerifyError {
        place: class.name.clone(),
        offset: None,
        message,
    })?;
    let arity = |literal: &Literal| match literal {
        Literal::String(text) => Some(selector_arity(text)),
        _ => None,
    };
    let arities: Vec<_> = class.literals.iter().map(arity).collect();
    let mut selectors = HashSet::new();
    for method in &class.methods {
        let mut verifier = Verifier {
            class,
            method,
            arities: &arities,
            field_count: if method.is_class_side { class_field_count } else { field_count },
            scopes: Vec::new(),
            is_named: vec![false; method.blocks.len()],
        };
        let is_first = selectors.insert((&method.selector, method.is_class_side));
        check_method(method, is_first).map_err(|message| verifier.error(None, None, message))?;
        verifier.body(None)?;
        if let Some(index) = verifier.is_named.iter().position(|is_named| !is_named) {
            let message = "no block instruction of the method leads to this block".to_owned();
            return Err(verifier.error(Some(index), None, message));
        }
    }
    Ok(())
}

fn check_class(class: &Class, field_count: usize) -> Checked {
    require!(!class.name.is_empty(), "the class has no name");
    require!(field_count <= MAX_FIELDS, "more than {MAX_FIELDS} fields");
    require!(class.literals.len() <= MAX_LITERALS, "more than {MAX_LITERALS} literals");
    class.literals.iter().try_for_each(|literal| check_literal(literal, 0))?;
    for names in [&class.fields, &class.class_fields, &class.class_variables] {
        let mut seen = HashSet::new();
        names.iter().try_for_each(|name| {
            require!(seen.insert(name), "redefinition of {name}");
            Ok(())
        })?;
    }
    let has = |selector: &str, is_class_side: bool| {
        class.methods.iter().any(|method| {
            method.selector == selector
                && method.is_class_side == is_class_side
                && method.primitive.is_none()
        })
    };
    match class.kind {
        ClassKind::Definition => {}
        ClassKind::Main => require!(has("main", false), "it has no method main"),
        ClassKind::Pool => require!(has("initialize", true), "it has no class method initialize"),
        ClassKind::Extension => require!(
            class.fields.is_empty() && class.class_fields.is_empty(),
            "an extension cannot add fields"
        ),
    }
    Ok(())
}

fn check_literal(literal: &Literal, depth: usize) -> Checked {
    // No source text makes a NaN, and one with a chosen payload could pass for a pointer.
    match literal {
        Literal::Float(value) => require!(!value.is_nan(), "a literal is NaN"),
        Literal::Double(value) => require!(!value.is_nan(), "a literal is NaN"),
        Literal::Array(elements) => {
            require!(depth < MAX_NESTING, "literal arrays nested more than {MAX_NESTING} deep");
            elements.iter().try_for_each(|element| check_literal(element, depth + 1))?;
        }
        _ => {}
    }
    Ok(())
}

fn check_method(method: &Method, is_first: bool) -> Checked {
    let (nargs, arity) = (method.body.nargs, selector_arity(&method.selector));
    require!(!method.selector.is_empty(), "the method has no name");
    require!(is_first, "redefinition of {}", method.selector);
    require!(usize::from(nargs) == arity, "nargs is {nargs}, but the selector takes {arity}");
    require!(method.blocks.len() <= MAX_BLOCKS, "more than {MAX_BLOCKS} blocks");
    Ok(())
}

fn check_variables(body: &Body, variables: usize) -> Checked {
    require!(usize::from(body.nargs) <= MAX_ARGUMENTS, "more than {MAX_ARGUMENTS} arguments");
    require!(variables <= MAX_FRAME_SLOTS, "more than {MAX_FRAME_SLOTS} variables");
    let names = body.names.len();
    require!(names == 0 || names == variables, "{names} names for {variables} variables");
    Ok(())
}

/// Checks one method with its blocks.
struct Verifier<'a> {
    class: &'a Class,
    method: &'a Method,
    /// For each literal that is a string, how many arguments it takes as a selector.
    arities: &'a [Option<usize>],
    field_count: usize,
    /// The number of variables of the method and of each open block.
    scopes: Vec<usize>,
    is_named: Vec<bool>,
}

impl Verifier<'_> {
    /// Checks a block or else the method's own code, and every block inside it.
    fn body(&mut self, block: Option<usize>) -> Result<(), VerifyError> {
        let body = block.map_or(&self.method.body, |index| &self.method.blocks[index]);
        let variables = usize::from(body.nargs) + usize::from(body.nlocals);
        check_variables(body, variables).map_err(|message| self.error(block, None, message))?;
        self.scopes.push(variables);
        if self.scopes.iter().sum::<usize>() > MAX_VARIABLES_IN_SCOPE {
            let message = format!("more than {MAX_VARIABLES_IN_SCOPE} variables are in scope");
            return Err(self.error(block, None, message));
        }

        let mut stack = Stack { is_self: Vec::new(), room: MAX_FRAME_SLOTS - variables };
        let mut sites = body.sites.iter().peekable();
        let (mut offset, mut has_returned) = (0, false);
        while offset < body.code.len() {
            let checked = decode(&body.code, offset).and_then(|(instruction, next)| {
                self.operands(instruction)?;
                if !has_returned {
                    stack.apply(instruction)?;
                }
                Ok((instruction, next))
            });
            let (instruction, next) =
                checked.map_err(|message| self.error(block, Some(offset), message))?;
            match instruction {
                Instruction::Block { index } => self.body(Some(index.into()))?,
                Instruction::Return | Instruction::BlockReturn => has_returned = true,
                _ => {}
            }
            sites.next_if(|site| site.offset as usize == offset);
            offset = next;
        }

        let is_bare_primitive = block.is_none() && self.method.primitive.is_some() && offset == 0;
        if !has_returned && !is_bare_primitive {
            let last = if block.is_some() { "block_return" } else { "return" };
            return Err(self.error(block, Some(offset), format!("the code ends without {last}")));
        }
        if let Some(site) = sites.next() {
            let message = "a source position is out of order or not at an instruction".to_owned();
            return Err(self.error(block, Some(site.offset as usize), message));
        }
        self.scopes.pop();
        Ok(())
    }

    fn operands(&mut self, instruction: Instruction) -> Checked {
        use Instruction::*;
        match instruction {
            Nil | PushSelf | True | False | Pop | Dup | Return => {}
            PushInt { .. } | PushArray { .. } => {}
            BlockReturn => require!(self.scopes.len() > 1, "block_return outside a block"),
            PushFloat { value } => require!(!value.is_nan(), "push_float of NaN"),
            PushChar { code } => {
                require!(char::from_u32(code.into()).is_some(), "{code} is not a character");
            }
            PushField { index } | StoreField { index } => {
                in_range("field", index, self.field_count)?;
            }
            PushLocal { scope, index } | StoreLocal { scope, index } => {
                in_range("scope", scope, self.scopes.len())?;
                in_range("local", index, self.scopes[self.scopes.len() - 1 - usize::from(scope)])?;
            }
            PushLiteral { literal } => in_range("literal", literal, self.arities.len())?,
            PushGlobal { name }
            | PushShared { name }
            | StoreShared { name }
            | Dbg { file: name, .. } => {
                self.arity_of(name)?;
            }
            Send { nargs, selector } | SendSuper { nargs, selector } => {
                let (arity, selector) = (self.arity_of(selector)?, usize::from(selector));
                let selector = &self.class.literals[selector];
                require!(
                    usize::from(nargs) == arity,
                    "nargs is {nargs}, but {selector} takes {arity}"
                );
                require!(arity <= MAX_ARGUMENTS, "more than {MAX_ARGUMENTS} arguments");
            }
            Block { index } => {
                in_range("block", index, self.is_named.len())?;
                let was_named = std::mem::replace(&mut self.is_named[usize::from(index)], true);
                require!(!was_named, "block {index} is named by a second block instruction");
                require!(
                    self.scopes.len() <= MAX_NESTING,
                    "blocks nested more than {MAX_NESTING} deep"
                );
            }
        }
        Ok(())
    }

    fn arity_of(&self, literal: u16) -> Result<usize, String> {
        in_range("literal", literal, self.arities.len())?;
        self.arities[usize::from(literal)]
            .ok_or_else(|| format!("literal {literal} is not a string"))
    }

    fn error(&self, block: Option<usize>, offset: Option<usize>, message: String) -> VerifyError {
        let method = self.method;
        let side = if method.is_class_side { " class" } else { "" };
        let name = block.map_or_else(|| method.selector.clone(), |index| method.block_name(index));
        VerifyError { place: format!("{}{side}>>{name}", self.class.name), offset, message }
    }
}

fn decode(code: &[u8], offset: usize) -> Result<(Instruction, usize), String> {
    Instruction::decode(code, offset).ok_or_else(|| {
        // With operands to spare, only an unknown opcode fails.
        match Instruction::decode(&[code[offset]; 16], 0) {
            Some((instruction, _)) => format!("{} is cut short", instruction.name()),
            None => format!("unknown opcode {}", code[offset]),
        }
    })
}

fn in_range(what: &str, index: u16, count: usize) -> Checked {
    require!(usize::from(index) < count, "{what} {index} is out of range (there are {count})");
    Ok(())
}

/// The operand stack. All that matters of an operand is whether `self` pushed it.
struct Stack {
    is_self: Vec<bool>,
    room: usize,
}

impl Stack {
    fn apply(&mut self, instruction: Instruction) -> Checked {
        let (pops, pushes) = instruction.stack_effect();
        let (name, depth) = (instruction.name(), self.is_self.len());
        require!(
            pops <= depth,
            "stack underflow: {name} needs {pops}, and the stack holds {depth}"
        );
        let base = depth - pops;
        require!(base + pushes <= self.room, "more than {MAX_FRAME_SLOTS} variables and operands");
        let pushes_self = match instruction {
            Instruction::PushSelf => true,
            Instruction::Dup => self.is_self[base],
            Instruction::SendSuper { .. } => {
                require!(self.is_self[base], "the receiver of send_super was not pushed by self");
                false
            }
            _ => false,
        };
        self.is_self.truncate(base);
        self.is_self.resize(base + pushes, pushes_self);
        Ok(())
    }
}
