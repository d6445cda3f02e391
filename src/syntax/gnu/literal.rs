//! The operands that only GNU Smalltalk has. Each becomes ordinary messages to the library, so the
//! compiler needs no rules for them.
//!
//! `##(...)`, `#{Name}` and scaled decimals are *constants*: expressions that run once, before the
//! code that they are in, and leave their values in variables that no program can name.

use super::number;
use crate::bytecode::Position;
use crate::syntax::ast::{Block, Expression, Literal, Message, Name, Statement};
use crate::syntax::lexer::{Kind, Token};
use crate::syntax::number::integer_literal;
use crate::syntax::parser::{List, PERIOD, Parsed, Parser};

const COLON: Kind = Kind::Punctuation(b':');

pub fn own_literal<'a>(parser: &mut Parser<'a>) -> Parsed<Option<Literal<'a>>> {
    let (token, next) = (parser.token, parser.next);
    let touches = token.end == next.start;
    match (token.kind, next.kind) {
        (Kind::Number, _) => parser.library_number(token, false),
        (Kind::Operator(b'-'), Kind::Number) if touches => parser.library_number(next, true),
        (Kind::Character, Kind::Number) if touches => parser.character_by_code(),
        (Kind::Stray, _) if parser.text(token) != "#" || !touches => Ok(None),
        (Kind::Stray, Kind::ArrayStart) => parser.compile_time_constant().map(Some),
        (Kind::Stray, Kind::Punctuation(b'{')) => parser.binding().map(Some),
        _ => Ok(None),
    }
}

pub fn own_primary<'a>(parser: &mut Parser<'a>) -> Parsed<Option<Expression<'a>>> {
    let position = parser.token.position;
    match parser.token.kind {
        _ if parser.is_at_dotted_name() => return parser.dotted_name().map(Some),
        Kind::Identifier => return Ok(None),
        // A sign may stand apart from its number.
        Kind::Operator(b'-') if parser.next.kind == Kind::Number => {
            parser.token.end = parser.next.start;
        }
        _ => {}
    }
    let Some(literal) = parser.literal()? else { return Ok(None) };
    let literal = match literal {
        Literal::Array(_) if has_constants(&literal) => {
            parser.constant(parser.built_at_run_time(literal, position), position)
        }
        _ => literal,
    };
    Ok(Some(parser.built_at_run_time(literal, position)))
}

fn has_constants(literal: &Literal) -> bool {
    match literal {
        Literal::Array(elements) => elements.iter().any(has_constants),
        _ => matches!(literal, Literal::Constant(_)),
    }
}

impl<'a> Parser<'a> {
    pub(super) fn send(
        &self,
        receiver: Expression<'a>,
        selector: Name<'a>,
        arguments: &[Expression<'a>],
    ) -> Expression<'a> {
        let message = Message { selector, arguments: self.arena.alloc_slice_copy(arguments) };
        let receiver = self.arena.alloc(receiver);
        Expression::Chain { receiver, messages: self.arena.alloc([message]) }
    }

    fn constant(&mut self, value: Expression<'a>, position: Position) -> Literal<'a> {
        let text = self.arena.alloc_str(&format!("##{}", self.constants.len() + 1));
        let targets = self.arena.alloc([Name { text, position }]);
        let value = Expression::Assignment { targets, value: self.arena.alloc(value) };
        self.constants.push(Statement { start: position, is_return: false, value });
        Literal::Constant(text)
    }

    /// An expression for a literal, in which each constant is read from its variable.
    fn built_at_run_time(&self, literal: Literal<'a>, position: Position) -> Expression<'a> {
        match literal {
            Literal::Constant(text) => Expression::Variable(Name { text, position }),
            Literal::Array(elements) if has_constants(&literal) => {
                let elements = elements.iter().map(|&each| self.built_at_run_time(each, position));
                let elements = List::from_iter_in(elements, self.arena).into_bump_slice();
                let selector = Name { text: "_asLiteral", position };
                self.send(Expression::Array(elements, position), selector, &[])
            }
            _ => Expression::Literal(literal, position),
        }
    }

    /// A FloatQ or a ScaledDecimal, which the library makes.
    fn library_number(&mut self, token: Token, is_negative: bool) -> Parsed<Option<Literal<'a>>> {
        let (text, position) = (self.text(token), token.position);
        if number::is_extended(text) {
            let double = number::value(text, is_negative, self.arena);
            let double = double.map_err(|message| self.error(position, message))?;
            while self.advance().start != token.start {}
            let selector = Name { text: "asFloatQ", position };
            let value = self.send(Expression::Literal(double, position), selector, &[]);
            return Ok(Some(self.constant(value, position)));
        }
        let parts = if text.contains('s') { number::scaled(text, is_negative) } else { Ok(None) };
        let Some(parts) = parts.map_err(|message| self.error(position, message))? else {
            return Ok(None);
        };
        while self.advance().start != token.start {}
        let [numerator, arguments @ ..] =
            parts.map(|part| Expression::Literal(integer_literal(&part, self.arena), position));
        let value = self.send(numerator, Name { text: "_over:scale:", position }, &arguments);
        Ok(Some(self.constant(value, position)))
    }

    /// `$<10>`
    fn character_by_code(&mut self) -> Parsed<Option<Literal<'a>>> {
        if self.text(self.token) != "$<" {
            return Ok(None);
        }
        self.advance();
        let character = match number::value(self.text(self.token), false, self.arena) {
            Ok(Literal::Integer(code)) => char::from_u32(code as u32),
            _ => None,
        };
        let character = character.ok_or_else(|| self.expected("a character's code"))?;
        self.advance();
        self.expect(Kind::Operator(b'>'), "'>' after the character's code")?;
        Ok(Some(Literal::Character(character)))
    }

    /// `##(statements)`
    fn compile_time_constant(&mut self) -> Parsed<Literal<'a>> {
        let position = self.advance().position;
        let body = self.nested(b')', |parser| parser.body(position))?;
        let block = Expression::Block(self.arena.alloc(Block { arguments: &[], body }));
        let value = self.send(block, Name { text: "value", position }, &[]);
        Ok(self.constant(value, position))
    }

    /// `#{Space.Name}`
    fn binding(&mut self) -> Parsed<Literal<'a>> {
        let position = self.advance().position;
        let path =
            self.nested(b'}', |parser| parser.path().ok_or_else(|| parser.expected("a name")))?;
        let names =
            self.arena.alloc_slice_fill_iter(path.iter().map(|it| Literal::Symbol(it.text)));
        let names = Expression::Literal(Literal::Array(names), position);
        let selector = Name { text: "_bindingSeenFrom:", position };
        let value = self.send(names, selector, &[Expression::SelfReference]);
        Ok(self.constant(value, position))
    }

    /// `a.b` is two statements, unless it starts with a capital as namespaces do.
    fn is_at_dotted_name(&self) -> bool {
        let is_possible = self.token.kind == Kind::Identifier && self.next.kind == PERIOD
            || self.token.kind == Kind::Keyword && self.next.kind == COLON;
        is_possible && self.text(self.token).starts_with(char::is_uppercase) && {
            let [first, dot, second] = self.lookahead();
            let is_name = matches!(second.kind, Kind::Identifier | Kind::Keyword);
            is_name && first.end == dot.start && dot.end == second.start
        }
    }

    /// A name, or several with `.` or `::` between them.
    pub(super) fn path(&mut self) -> Option<&'a [Name<'a>]> {
        let mut names = self.list();
        while self.is_at_dotted_name() {
            let name = self.take_name();
            names.push(Name { text: name.text.trim_end_matches(':'), ..name });
            self.advance();
        }
        (self.token.kind == Kind::Identifier).then(|| {
            names.push(self.take_name());
            names.into_bump_slice()
        })
    }

    /// Reads or assigns `Space.Name`.
    fn dotted_name(&mut self) -> Parsed<Expression<'a>> {
        let path = self.path().ok_or_else(|| self.expected("a name"))?;
        let mut messages = List::from_iter_in(
            path[1..].iter().map(|name| {
                let key = Expression::Literal(Literal::Symbol(name.text), name.position);
                let arguments = self.arena.alloc([key]);
                Message { selector: Name { text: "_variableAt:", ..*name }, arguments }
            }),
            self.arena,
        );
        if let Some(last) = messages.last_mut().filter(|_| self.token.kind == Kind::Assign) {
            let value = self.deeper(Self::expression)?;
            last.selector.text = "_variableAt:put:";
            last.arguments = self.arena.alloc([last.arguments[0], value]);
        }
        let receiver = self.arena.alloc(Expression::Variable(path[0]));
        Ok(Expression::Chain { receiver, messages: messages.into_bump_slice() })
    }
}
