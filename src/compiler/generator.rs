//! The compilation rules: one function per kind of syntax, each emitting its spec instructions.

use super::emitter::Emitter;
use super::hierarchy::Variables;
use super::literals::Literals;
use super::locals::Locals;
use super::table::Table;
use super::{Compiled, FreeName, Unit};
use crate::bytecode::limits::{MAX_BLOCKS, MAX_FRAME_SLOTS, MAX_LITERALS, MAX_VARIABLES_IN_SCOPE};
use crate::bytecode::{Body, Instruction, Method, Position, selector_arity};
use crate::source::CompileError;

use crate::syntax::ast::{self, Expression, Literal, Message, Name};

/// What a body answers when it runs off its end.
#[derive(Clone, Copy, PartialEq)]
enum Ending {
    Receiver,
    LastValue,
    Block,
}

enum Variable {
    Local { scope: u16, index: u16 },
    Field(u16),
    Shared,
    Global,
}

/// Compiles the methods of one class.
pub struct Generator<'g, 'a> {
    pub literals: Literals<'a>,
    /// The shell's variables, each with its place in the order of declaration.
    pub workspace: Option<Table<&'a str, usize>>,
    /// For a fragment: the names that it leaves to be bound later, which it may also assign.
    pub free_names: Option<Table<&'a str, FreeName>>,
    /// The names that are read and assigned by messages to the library.
    pub pooled: &'g [String],
    unit: Unit<'a>,
    variables: &'g Variables<'g, 'a>,
    locals: Locals<'a>,
    code: Emitter,
    blocks: Vec<Body>,
    is_class_side: bool,
}

impl<'g, 'a> Generator<'g, 'a> {
    pub fn new(unit: Unit<'a>, variables: &'g Variables<'g, 'a>) -> Self {
        let mut literals = Literals::default();
        if unit.options.dbg {
            let base_name = unit.source.name.rsplit(std::path::is_separator).next();
            literals.index_of(Literal::String(base_name.unwrap_or_default()));
        }
        Self {
            literals,
            workspace: None,
            free_names: None,
            pooled: &[],
            unit,
            variables,
            locals: Locals::default(),
            code: Emitter::default(),
            blocks: Vec::new(),
            is_class_side: false,
        }
    }

    pub fn method(&mut self, method: &ast::Method<'a>, answers_last: bool) -> Compiled<Method> {
        let ending = if answers_last { Ending::LastValue } else { Ending::Receiver };
        self.is_class_side = method.is_class_side;
        let body = match &method.body {
            Some(body) => self.body(method.arguments, body, ending)?,
            None => {
                self.open_scope(method.arguments, &[])?;
                self.locals.leave();
                let enclosing = self.code.begin(0);
                self.code.end(enclosing, method.arguments, &[])
            }
        };
        Ok(Method {
            selector: method.selector.text.to_owned(),
            is_class_side: method.is_class_side,
            primitive: method.primitive.map(str::to_owned),
            body,
            blocks: std::mem::take(&mut self.blocks),
            position: method.selector.position,
        })
    }

    pub fn main(&mut self, main: &ast::Body<'a>) -> Compiled<Method> {
        let options = self.unit.options;
        self.is_class_side = matches!(options.context_class, Some((_, true)));
        let ending = if options.answer_last { Ending::LastValue } else { Ending::Receiver };
        Ok(Method {
            selector: "main".to_owned(),
            body: self.body(&[], main, ending)?,
            blocks: std::mem::take(&mut self.blocks),
            position: main.start,
            ..Method::default()
        })
    }

    fn open_scope(&mut self, arguments: &[Name<'a>], locals: &[Name<'a>]) -> Compiled<()> {
        self.locals.enter();
        for (index, &name) in arguments.iter().chain(locals).enumerate() {
            if index == MAX_FRAME_SLOTS {
                return Err(self.frame_too_large(name.position));
            }
            if self.locals.count() == MAX_VARIABLES_IN_SCOPE {
                let what = "variables in a block and the scopes around it";
                return Err(self.unit.too_many(what, MAX_VARIABLES_IN_SCOPE, name.position));
            }

            if !self.locals.declare(name.text, index as u16)
                && !self.unit.syntax.locals_may_hide_arguments
            {
                return Err(self.unit.redefinition(name));
            }
        }
        Ok(())
    }

    fn body(
        &mut self,
        arguments: &[Name<'a>],
        body: &ast::Body<'a>,
        ending: Ending,
    ) -> Compiled<Body> {
        self.open_scope(arguments, body.locals)?;
        let enclosing = self.code.begin(arguments.len() + body.locals.len());
        for (index, statement) in body.statements.iter().enumerate() {
            if index > 0 {
                self.code.emit(Instruction::Pop);
            }
            self.code.start_statement(statement.start);
            self.expression(&statement.value)?;
            if statement.is_return {
                self.dbg(statement.start);
                self.code.emit_at(Instruction::Return, statement.start);
            }
        }
        self.finish(body, ending);
        if let Some(position) = self.code.overflow {
            return Err(self.frame_too_large(position));
        }
        self.locals.leave();
        Ok(self.code.end(enclosing, arguments, body.locals))
    }

    fn finish(&mut self, body: &ast::Body, ending: Ending) {
        let is_empty = body.statements.is_empty();
        if ending == Ending::Receiver {
            if !is_empty {
                self.dbg(body.close);
                self.code.emit(Instruction::Pop);
            }
            self.code.emit(Instruction::PushSelf);
        } else {
            if is_empty {
                self.dbg(body.start);
                self.code.emit(Instruction::Nil);
            }
            self.dbg(body.close);
        }
        match ending {
            Ending::Block => self.code.emit(Instruction::BlockReturn),
            _ => self.code.emit_at(Instruction::Return, body.end),
        }
    }

    fn expression(&mut self, expression: &Expression<'a>) -> Compiled<()> {
        match *expression {
            Expression::SelfReference | Expression::Super => self.code.emit(Instruction::PushSelf),
            Expression::Variable(name) => self.load(name)?,
            Expression::Literal(literal, position) => self.constant(literal, position)?,
            Expression::Array(elements, position) => self.array(elements, position)?,
            Expression::Block(block) => self.block(block)?,
            Expression::Assignment { targets, value } => {
                targets.iter().for_each(|target| self.dbg(target.position));
                self.expression(value)?;
                targets.iter().rev().try_for_each(|&target| self.store(target))?;
            }
            Expression::Chain { receiver, messages } => {
                self.announce(receiver, messages);
                self.expression(receiver)?;
                self.sends(receiver, messages)?;
            }
            Expression::Cascade { receiver, parts } => self.cascade(receiver, parts)?,
        }
        Ok(())
    }

    fn constant(&mut self, literal: Literal<'a>, position: Position) -> Compiled<()> {
        let instruction = match literal {
            Literal::Nil => Instruction::Nil,
            Literal::Boolean(true) => Instruction::True,
            Literal::Boolean(false) => Instruction::False,
            Literal::Integer(value) => Instruction::PushInt { value },
            Literal::Float(bits) => Instruction::PushFloat { value: f32::from_bits(bits) },
            Literal::Character(code @ ..='\u{ffff}') => Instruction::PushChar { code: code as u16 },
            _ => Instruction::PushLiteral { literal: self.literal(literal, position)? },
        };
        self.code.emit(instruction);
        Ok(())
    }

    fn array(&mut self, elements: &[Expression<'a>], position: Position) -> Compiled<()> {
        if elements.len() > MAX_FRAME_SLOTS {
            return Err(self.unit.too_many("elements in a { } array", MAX_FRAME_SLOTS, position));
        }
        elements.iter().try_for_each(|element| self.expression(element))?;
        self.code.emit(Instruction::PushArray { count: elements.len() as u16 });
        Ok(())
    }

    fn block(&mut self, block: &ast::Block<'a>) -> Compiled<()> {
        let index = self.blocks.len();
        if index == MAX_BLOCKS {
            return Err(self.unit.too_many("blocks in one method", MAX_BLOCKS, block.body.start));
        }
        // The number is taken before those of the blocks inside.
        self.blocks.push(Body::default());
        self.blocks[index] = self.body(block.arguments, &block.body, Ending::Block)?;
        self.code.emit(Instruction::Block { index: index as u16 });
        Ok(())
    }

    fn cascade(&mut self, receiver: &Expression<'a>, parts: &[&[Message<'a>]]) -> Compiled<()> {
        let Some((last, leading)) = parts.split_last() else { return Ok(()) };
        self.announce(receiver, parts[0]);
        self.expression(receiver)?;
        for (part, following) in leading.iter().zip(&parts[1..]) {
            self.code.emit(Instruction::Dup);
            self.sends(receiver, part)?;
            self.code.emit(Instruction::Pop);
            self.announce(receiver, following);
        }
        self.sends(receiver, last)
    }

    /// The `dbg` of a unary or binary send stands before all of its code, its receiver's included.
    /// A unary send to `super` has none.
    fn announce(&mut self, receiver: &Expression, messages: &[Message]) {
        if self.unit.options.dbg {
            let messages = match (receiver, messages) {
                (Expression::Super, [first, rest @ ..]) if first.arguments.is_empty() => rest,
                _ => messages,
            };
            for message in messages.iter().rev().filter(|message| !message.is_keyword()) {
                self.dbg(message.selector.position);
            }
        }
    }

    /// Sends a chain of messages to `receiver`, whose value is on the stack.
    fn sends(&mut self, receiver: &Expression, messages: &[Message<'a>]) -> Compiled<()> {
        let mut is_to_super = matches!(receiver, Expression::Super);
        for message in messages {
            for argument in message.arguments {
                self.expression(argument)?;
            }
            if message.is_keyword() {
                self.dbg(message.selector.position);
            }
            let (nargs, selector) = (message.arguments.len() as u16, self.name(message.selector)?);
            let send = if std::mem::take(&mut is_to_super) {
                Instruction::SendSuper { nargs, selector }
            } else {
                Instruction::Send { nargs, selector }
            };
            self.code.emit_at(send, message.selector.position);
        }
        Ok(())
    }

    fn load(&mut self, name: Name<'a>) -> Compiled<()> {
        let instruction = match self.resolve(name)? {
            Variable::Local { scope, index } => Instruction::PushLocal { scope, index },
            Variable::Field(index) => Instruction::PushField { index },
            Variable::Shared => Instruction::PushShared { name: self.name(name)? },
            Variable::Global if self.is_pooled(name) => {
                self.constant(Literal::Symbol(name.text), name.position)?;
                return self.send_to_pool("_inPoolOf:", name);
            }
            Variable::Global => {
                self.note_free(name, false);
                let push = Instruction::PushGlobal { name: self.name(name)? };
                self.code.emit_at(push, name.position);
                return Ok(());
            }
        };
        self.code.emit(instruction);
        Ok(())
    }

    fn store(&mut self, name: Name<'a>) -> Compiled<()> {
        let is_pooled = self.is_pooled(name);
        let instruction = match (self.resolve(name)?, &mut self.workspace) {
            (Variable::Local { scope, index }, _) => Instruction::StoreLocal { scope, index },
            (Variable::Field(index), _) => Instruction::StoreField { index },
            (Variable::Shared, _) => Instruction::StoreShared { name: self.name(name)? },
            (Variable::Global, Some(workspace)) => {
                workspace.insert(name.text, workspace.len());
                Instruction::StoreShared { name: self.name(name)? }
            }
            (Variable::Global, None) if is_pooled => {
                self.constant(Literal::Symbol(name.text), name.position)?;
                return self.send_to_pool("_storeAs:inPoolOf:", name);
            }
            (Variable::Global, None) if self.free_names.is_some() => {
                self.note_free(name, true);
                Instruction::StoreShared { name: self.name(name)? }
            }
            (Variable::Global, None) => return Err(self.unknown_variable(name)),
        };
        self.code.emit(instruction);
        Ok(())
    }

    fn is_pooled(&self, name: Name) -> bool {
        self.pooled.iter().any(|pooled| pooled == name.text)
    }

    /// Ends a message about a pool's variable, whose last argument is `self`.
    fn send_to_pool(&mut self, text: &'a str, name: Name<'a>) -> Compiled<()> {
        let (nargs, selector) = (selector_arity(text) as u16, self.name(Name { text, ..name })?);
        self.code.emit(Instruction::PushSelf);
        self.code.emit_at(Instruction::Send { nargs, selector }, name.position);
        Ok(())
    }

    fn note_free(&mut self, Name { text, position }: Name<'a>, is_assigned: bool) {
        if let Some(names) = &mut self.free_names {
            let new = || FreeName {
                text: text.to_owned(),
                position,
                is_assigned,
                is_assigned_in_block: false,
            };
            let name = names.entry(text).or_insert_with(new);
            name.is_assigned |= is_assigned;
            name.is_assigned_in_block |= is_assigned && self.locals.is_in_block();
        }
    }

    fn resolve(&self, name: Name) -> Compiled<Variable> {
        let text = name.text;
        Ok(if let Some((scope, index)) = self.locals.find(text) {
            Variable::Local { scope, index }
        } else if self.workspace.as_ref().is_some_and(|names| names.contains_key(text)) {
            Variable::Shared
        } else if let Some(index) = self.variables.field(text, self.is_class_side) {
            Variable::Field(index)
        } else if self.variables.is_shared(text) {
            Variable::Shared
        } else if self.is_class_side
            && !self.unit.syntax.has_class_fields
            && self.variables.field(text, false).is_some()
        {
            let message = format!("a class method cannot use the instance field {text}");
            let help = "a variable that both sides share is declared as class | Name |";
            return Err(self.unit.error(name.position, message).with_help(help));
        } else {
            Variable::Global
        })
    }

    fn name(&mut self, name: Name<'a>) -> Compiled<u16> {
        self.literal(Literal::String(name.text), name.position)
    }

    fn literal(&mut self, literal: Literal<'a>, position: Position) -> Compiled<u16> {
        let index = self.literals.index_of(literal);
        index.ok_or_else(|| self.unit.too_many("literals in one class", MAX_LITERALS, position))
    }

    fn dbg(&mut self, position: Position) {
        if self.unit.options.dbg {
            let location = position.line.min(0xff_ffff) << 8 | (position.column - 1).min(0xff);
            self.code.emit(Instruction::Dbg { file: 0, location });
        }
    }

    #[cold]
    fn unknown_variable(&self, name: Name) -> CompileError {
        let error = self.unit.error(name.position, format!("unknown variable {}", name.text));
        error.with_help(match self.unit.syntax.global_help {
            Some(help) if name.text.starts_with(char::is_uppercase) => help,
            _ => "declare it between bars before the first statement, as in | x |",
        })
    }

    #[cold]
    fn frame_too_large(&self, position: Position) -> CompileError {
        let what = "variables and pending values in one method or block";
        self.unit.too_many(what, MAX_FRAME_SLOTS, position)
    }
}
