//! Statements and expressions, by recursive descent. Only brackets recurse; chains are loops.

use super::ast::{Block, Body, Expression, Literal, Message, Name, Statement};
use super::lexer::Kind;
use super::parser::{BAR, List, PERIOD, Parsed, Parser, is_reserved};
use crate::bytecode::Position;
use crate::source::CompileError;

const SEMICOLON: Kind = Kind::Punctuation(b';');

impl<'a> Parser<'a> {
    /// Locals and statements, up to a closing bracket or the end of the input.
    pub fn body(&mut self, start: Position) -> Parsed<Body<'a>> {
        let locals = self.variables()?;
        let statements = self.separated(Self::statement)?;
        let end = self.token.position;
        Ok(Body { locals, statements, start, end, close: end })
    }

    pub fn statement(&mut self) -> Parsed<Statement<'a>> {
        let start = self.token.position;
        let is_return = self.accept(Kind::Punctuation(b'^'));
        Ok(Statement { start, is_return, value: self.expression()? })
    }

    #[inline]
    pub fn check_end_of_statement(&self) -> Parsed<()> {
        if self.token.kind != PERIOD && !self.is_at_closer() {
            return Err(self.expected("a message or '.'"));
        }
        Ok(())
    }

    /// Items with periods between them, up to a closing bracket or the end of the input.
    fn separated<T>(&mut self, item: impl Fn(&mut Self) -> Parsed<T>) -> Parsed<&'a [T]> {
        let mut items = self.list();
        loop {
            while self.accept(PERIOD) {}
            if self.is_at_closer() {
                return Ok(items.into_bump_slice());
            }
            items.push(item(self)?);
            self.check_end_of_statement()?;
        }
    }

    pub fn is_at_closer(&self) -> bool {
        matches!(self.token.kind, Kind::End | Kind::Punctuation(b']' | b')' | b'}' | b'!'))
    }

    fn is_at_assignment(&self) -> bool {
        self.token.kind == Kind::Identifier && self.next.kind == Kind::Assign
    }

    pub fn expression(&mut self) -> Parsed<Expression<'a>> {
        if !self.is_at_assignment() {
            return self.cascade();
        }
        let mut targets = self.list();
        while self.is_at_assignment() {
            targets.push(self.name("assigned")?);
            self.advance();
        }
        let value = self.arena.alloc(self.cascade()?);
        Ok(Expression::Assignment { targets: targets.into_bump_slice(), value })
    }

    fn cascade(&mut self) -> Parsed<Expression<'a>> {
        let receiver = self.primary()?;
        let messages = self.messages()?;
        if self.token.kind != SEMICOLON || !self.syntax.has_cascades {
            return Ok(self.chain(receiver, messages));
        }
        let Some((last, leading)) = messages.split_last() else {
            return Err(self.expected("a message before a cascade"));
        };
        let mut parts = bumpalo::vec![in self.arena; std::slice::from_ref(last)];
        while self.accept(SEMICOLON) {
            match self.messages()? {
                [] => return Err(self.expected("a message after ';'")),
                part => parts.push(part),
            }
        }
        let receiver = self.arena.alloc(self.chain(receiver, leading));
        Ok(Expression::Cascade { receiver, parts: parts.into_bump_slice() })
    }

    fn chain(&self, receiver: Expression<'a>, messages: &'a [Message<'a>]) -> Expression<'a> {
        match messages {
            [] => receiver,
            _ => Expression::Chain { receiver: self.arena.alloc(receiver), messages },
        }
    }

    /// Unary messages, then binary ones, then one keyword message.
    fn messages(&mut self) -> Parsed<&'a [Message<'a>]> {
        let mut messages = self.list();
        self.unary_and_binary_messages(&mut messages)?;
        if self.token.kind == Kind::Keyword {
            let (selector, arguments) = self.keywords(Self::keyword_argument)?;
            messages.push(Message { selector, arguments });
        }
        Ok(messages.into_bump_slice())
    }

    fn keyword_argument(&mut self) -> Parsed<Expression<'a>> {
        let receiver = self.primary()?;
        let mut messages = self.list();
        self.unary_and_binary_messages(&mut messages)?;
        Ok(self.chain(receiver, messages.into_bump_slice()))
    }

    fn unary_and_binary_messages(&mut self, messages: &mut List<'a, Message<'a>>) -> Parsed<()> {
        self.unary_messages(messages);
        while matches!(self.token.kind, Kind::Operator(_)) {
            let selector = self.binary_selector();
            let argument = self.arena.alloc(self.unary_expression()?);
            messages.push(Message { selector, arguments: std::slice::from_ref(argument) });
        }
        Ok(())
    }

    #[inline]
    pub fn unary_expression(&mut self) -> Parsed<Expression<'a>> {
        let operand = self.primary()?;
        let mut unary = self.list();
        self.unary_messages(&mut unary);
        Ok(self.chain(operand, unary.into_bump_slice()))
    }

    /// Stops at `self` or at `x :=`, where the error is a missing period.
    fn unary_messages(&mut self, messages: &mut List<'a, Message<'a>>) {
        while self.token.kind == Kind::Identifier
            && self.next.kind != Kind::Assign
            && (self.syntax.allows_reserved_selectors || !is_reserved(self.text(self.token)))
        {
            messages.push(Message { selector: self.take_name(), arguments: &[] });
        }
    }

    fn primary(&mut self) -> Parsed<Expression<'a>> {
        if let Some(rule) = self.syntax.own_primary
            && let Some(primary) = rule(self)?
        {
            return Ok(primary);
        }
        let position = self.token.position;
        match self.token.kind {
            Kind::Identifier => Ok(reference(self.take_name())),
            Kind::Punctuation(b'(') => self.nested(b')', Self::expression),
            Kind::Punctuation(b'[') => self.nested(b']', Self::block),
            Kind::Punctuation(b'{') if self.syntax.has_brace_arrays => {
                let elements = self.nested(b'}', |parser| parser.separated(Self::expression))?;
                Ok(Expression::Array(elements, position))
            }
            _ => match self.literal()? {
                Some(literal) => Ok(Expression::Literal(literal, position)),
                None => Err(self.missing_expression()),
            },
        }
    }

    #[cold]
    fn missing_expression(&self) -> CompileError {
        let error = self.expected("an expression");
        match (self.token.kind, self.next.kind) {
            (BAR, _) => error.with_help("variables are declared once, before the first statement"),
            (Kind::Operator(b'<'), Kind::Keyword) if let Some(help) = self.syntax.pragma_help => {
                error.with_help(help)
            }
            _ => error,
        }
    }

    fn block(&mut self) -> Parsed<Expression<'a>> {
        let start = self.previous.position;
        let arguments = self.block_arguments()?;
        let body = self.body(start)?;
        Ok(Expression::Block(self.arena.alloc(Block { arguments, body })))
    }

    fn block_arguments(&mut self) -> Parsed<&'a [Name<'a>]> {
        let mut arguments = self.list();
        while self.accept(Kind::Punctuation(b':')) {
            self.check_room_for_argument(arguments.len())?;
            self.split_keyword();
            arguments.push(self.name("an argument name")?);
        }
        if !arguments.is_empty() && self.token.kind != Kind::Punctuation(b']') {
            self.expect(BAR, "'|' after the block's arguments")?;
        }
        Ok(arguments.into_bump_slice())
    }
}

fn reference(name: Name<'_>) -> Expression<'_> {
    match (name.text, Literal::named(name.text)) {
        ("self", _) => Expression::SelfReference,
        ("super", _) => Expression::Super,
        (_, Some(literal)) => Expression::Literal(literal, name.position),
        (_, None) => Expression::Variable(name),
    }
}
