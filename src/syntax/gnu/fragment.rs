//! One method, or one run of statements, as a tree.

use super::GNU;
use crate::bytecode::Position;
use crate::source::{CompileError, Source};
use crate::syntax::ast::{Body, Expression, Literal, Message, Method, Name, Statement};
use crate::syntax::lexer::Kind;
use crate::syntax::parser::{BAR, OPEN_BRACKET, PERIOD, Parsed, Parser};
use bumpalo::Bump;

/// What backtraces call code that is in no method.
const STATEMENTS_SELECTOR: &str = "executeStatements";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FragmentKind {
    /// A method, with brackets around its body or without.
    Method,
    /// Code that answers the value of its last statement.
    Statements,
    /// A method's text, read for its pragmas alone: code that answers an Array with the selector
    /// and the Array of arguments of each.
    Pragmas,
}

pub struct Fragment<'a> {
    pub method: Method<'a>,
    /// Gives a method's constants their values. It must run once, before the method does.
    pub constants: Option<Method<'a>>,
}

pub fn parse_fragment<'a>(
    source: &'a Source,
    kind: FragmentKind,
    arena: &'a Bump,
) -> Result<Fragment<'a>, CompileError> {
    let mut parser = Parser::new(source, arena, &GNU);
    if kind == FragmentKind::Statements {
        let body = parser.statements_with_variables()?;
        parser.expect(Kind::End, "a statement")?;
        return Ok(Fragment { method: parser.after_constants(body), constants: None });
    }
    let (method, pragmas) = parser.lone_method()?;
    let start = source.start;
    let nothing = Body { locals: &[], statements: &[], start, end: start, close: start };
    if kind == FragmentKind::Pragmas {
        let statements = arena.alloc([parser.describing(pragmas, source.start)]);
        let method = parser.after_constants(Body { statements, ..nothing });
        return Ok(Fragment { method, constants: None });
    }
    let constants = (!parser.constants.is_empty()).then(|| parser.after_constants(nothing));
    Ok(Fragment { method, constants })
}

impl<'a> Parser<'a> {
    /// A body that may declare variables between any two statements.
    pub(super) fn statements_with_variables(&mut self) -> Parsed<Body<'a>> {
        let (start, mut locals, mut statements) = (self.token.position, self.list(), self.list());
        loop {
            while self.accept(PERIOD) {}
            if self.is_at_closer() {
                let (locals, statements) = (locals.into_bump_slice(), statements.into_bump_slice());
                let end = self.previous.position;
                return Ok(Body { locals, statements, start, end, close: end });
            } else if self.token.kind == BAR {
                locals.extend_from_slice(self.variables()?);
            } else {
                statements.push(self.statement()?);
                self.check_end_of_statement()?;
            }
        }
    }

    fn after_constants(&self, body: Body<'a>) -> Method<'a> {
        let statements = self.arena.alloc_slice_copy(&[&self.constants, body.statements].concat());
        Method {
            selector: Name { text: STATEMENTS_SELECTOR, position: body.start },
            is_class_side: false,
            arguments: &[],
            primitive: None,
            body: Some(Body { statements, ..body }),
        }
    }

    fn describing(&self, pragmas: &[Message<'a>], position: Position) -> Statement<'a> {
        let pairs = self.arena.alloc_slice_fill_iter(pragmas.iter().map(|pragma| {
            let selector = Expression::Literal(Literal::Symbol(pragma.selector.text), position);
            let pair = [selector, Expression::Array(pragma.arguments, position)];
            Expression::Array(self.arena.alloc(pair), position)
        }));
        Statement { start: position, is_return: true, value: Expression::Array(pairs, position) }
    }

    /// A method that is the whole text. A body without brackets may itself start with a block, so
    /// that reading is tried second.
    fn lone_method(&mut self) -> Parsed<(Method<'a>, &'a [Message<'a>])> {
        let whole = |parser: &mut Self, has_brackets| {
            let method = parser.method_with_pragmas(has_brackets)?;
            parser.expect(Kind::End, "the end of the method").map(|_| method)
        };
        let start = self.clone();
        whole(self, true).or_else(|with_brackets| {
            *self = start;
            whole(self, false).map_err(|without| {
                let place = |error: &CompileError| (error.line(), error.column());
                if place(&with_brackets) > place(&without) { with_brackets } else { without }
            })
        })
    }

    pub(super) fn method_with_pragmas(
        &mut self,
        has_brackets: bool,
    ) -> Parsed<(Method<'a>, &'a [Message<'a>])> {
        let (selector, arguments) = self.pattern()?;
        let opener = has_brackets.then(|| self.expect(OPEN_BRACKET, "'[' to start the method"));
        let opener = opener.transpose()?;
        let (start, mut locals, mut pragmas) = (self.previous.position, self.list(), self.list());
        loop {
            match self.token.kind {
                BAR => locals.extend_from_slice(self.variables()?),
                Kind::Operator(b'<') => pragmas.push(self.pragma()?),
                _ => break,
            }
        }
        let mut body = Body { locals: locals.into_bump_slice(), ..self.body(start)? };
        opener.map(|opener| self.close(opener, b']')).transpose()?;
        let calls_c = |it: &&Message| {
            ["cCall:", "asyncCCall:"].iter().any(|call| it.selector.text.starts_with(call))
        };
        if let Some(&Message { selector: Name { position, .. }, arguments }) =
            pragmas.iter().find(calls_c)
        {
            let refusal = Name { text: "_refuseCallToC:", position };
            let value = self.send(Expression::SelfReference, refusal, &arguments[..1]);
            body.statements =
                self.arena.alloc([Statement { start: position, is_return: true, value }]);
        }
        let method =
            Method { selector, is_class_side: false, arguments, primitive: None, body: Some(body) };
        Ok((method, pragmas.into_bump_slice()))
    }

    /// `<name>` or `<key: value ...>`. An argument takes no binary message, since `>` is one.
    pub(super) fn pragma(&mut self) -> Parsed<Message<'a>> {
        self.advance();
        let (selector, arguments) = match self.token.kind {
            Kind::Keyword => self.keywords(Self::unary_expression)?,
            _ => (self.name("a pragma")?, &[][..]),
        };
        self.expect(Kind::Operator(b'>'), "'>' to end the pragma")?;
        Ok(Message { selector, arguments })
    }
}
