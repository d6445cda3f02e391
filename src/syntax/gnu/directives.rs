//! Cuts a file into the things that loading it must do, in order. A syntax error becomes one of
//! them, and reading goes on at the next statement or method.

use super::GNU;
use crate::bytecode::Position;
use crate::source::{CompileError, Source};
use crate::syntax::ast::{Expression, Name};
use crate::syntax::lexer::{Kind, Token};
use crate::syntax::parser::{BANG, BAR, OPEN_BRACKET, PERIOD, Parsed, Parser};
use bumpalo::Bump;

/// Each error is quoted, which takes a search of the file.
const MAX_ERRORS: usize = 100;
const CLOSE_BRACKET: Kind = Kind::Punctuation(b']');
const GREATER: Kind = Kind::Operator(b'>');

/// The members of a class go to the *open* class, which the last of `Subclass`, `Extend` and
/// `MethodsFor` named.
#[derive(Clone, Debug, PartialEq)]
pub enum DirectiveKind {
    /// Runs the text, which sees the file's variables.
    Statement,
    /// Runs the text, which has variables of its own.
    Eval,
    /// The names become variables of the file.
    Declare,
    /// A `!`, which ends the file's variables.
    Forget,
    /// The names are the path of the namespace for what follows, up to `LeaveNamespace`.
    EnterNamespace,
    LeaveNamespace,
    /// The text is a message for the current namespace, such as `import: Other`.
    NamespacePragma,
    /// The text is the superclass, and the names are the path of the class to define and open.
    Subclass {
        fields: Vec<String>,
    },
    /// The text is the class or metaclass to open.
    Extend,
    /// The text is `Class methodsFor: 'category'`, which opens that class.
    MethodsFor,
    /// The names are more fields.
    Fields {
        is_class_side: bool,
    },
    /// The text assigns the class variable that is the one name.
    ClassVariable,
    /// The text is a message for the class, such as `comment: 'text'`.
    Pragma {
        is_class_side: bool,
    },
    /// The text is a method. The names are the path of its class, if it gives one.
    Method {
        is_class_side: bool,
    },
    Error(CompileError),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Directive<'a> {
    pub kind: DirectiveKind,
    pub text: &'a str,
    /// Where the text starts.
    pub position: Position,
    pub names: Vec<&'a str>,
}

pub fn outline<'a>(source: &'a Source, arena: &'a Bump) -> Vec<Directive<'a>> {
    let mut reader =
        Reader { parser: Parser::new(source, arena, &GNU), directives: Vec::new(), errors: 0 };
    while reader.is_before(Kind::End) {
        reader.recovering(Reader::top_level, &[PERIOD]);
    }
    reader.directives
}

struct Reader<'a> {
    parser: Parser<'a>,
    directives: Vec<Directive<'a>>,
    errors: usize,
}

fn texts<'a>(names: &[Name<'a>]) -> Vec<&'a str> {
    names.iter().map(|name| name.text).collect()
}

impl<'a> Reader<'a> {
    /// Whether there is more to read before `closer`.
    fn is_before(&self, closer: Kind) -> bool {
        ![closer, Kind::End].contains(&self.parser.token.kind) && self.errors < MAX_ERRORS
    }

    /// Adds a directive whose text runs from `first` to the token that was taken last.
    fn add(&mut self, kind: DirectiveKind, first: Token, names: Vec<&'a str>) {
        let text = &self.parser.source.text[first.start..self.parser.previous.end.max(first.start)];
        self.directives.push(Directive { kind, text, position: first.position, names });
    }

    /// After an error, passes over the rest of what was being read: up to a `!`, or to one of
    /// `enders` outside the brackets that were opened since its start.
    fn recovering(&mut self, read: impl FnOnce(&mut Self) -> Parsed<()>, enders: &[Kind]) {
        self.parser.constants.clear();
        let start = self.parser.clone();
        let Err(error) = read(self) else { return };
        let fault = std::mem::replace(&mut self.parser, start).token.start;
        self.errors += 1;
        let error = match self.errors {
            MAX_ERRORS => error.with_help("there are too many errors, so the rest is not read"),
            _ => error,
        };
        self.add(DirectiveKind::Error(error), self.parser.token, Vec::new());
        let (first, mut depth) = (self.parser.token.start, 0_usize);
        loop {
            let token = self.parser.token;
            let is_outside = token.kind == CLOSE_BRACKET && depth == 0 || token.kind == BANG;
            if token.kind == Kind::End || is_outside && token.start > first {
                return;
            }
            self.parser.advance();
            match token.kind {
                OPEN_BRACKET | Kind::BytesStart => depth += 1,
                CLOSE_BRACKET => depth = depth.saturating_sub(1),
                _ => {}
            }
            if is_outside || depth == 0 && token.start >= fault && enders.contains(&token.kind) {
                return;
            }
        }
    }

    fn top_level(&mut self) -> Parsed<()> {
        let first = self.parser.token;
        match first.kind {
            PERIOD => _ = self.parser.advance(),
            BANG => {
                self.parser.advance();
                self.add(DirectiveKind::Forget, first, Vec::new());
            }
            BAR => {
                let names = texts(self.parser.variables()?);
                self.add(DirectiveKind::Declare, first, names);
            }
            Kind::Operator(b'<') if self.parser.next.kind == Kind::Keyword => {
                self.pragma(DirectiveKind::NamespacePragma)?
            }
            _ if self.definition()? => {}
            _ => self.statement()?,
        }
        Ok(())
    }

    fn statement(&mut self) -> Parsed<()> {
        let first = self.parser.token;
        let statement = self.parser.statement()?;
        // As in gst, a statement needs no period before what cannot go on with it. But a bracket
        // there is a definition that has gone wrong.
        if matches!(self.parser.token.kind, OPEN_BRACKET | Kind::Stray) {
            self.parser.check_end_of_statement()?;
        }
        let opens_chunks = self.parser.token.kind == BANG
            && matches!(statement.value, Expression::Chain { messages: [.., last], .. }
                if last.selector.text.starts_with("methodsFor:"));
        if !opens_chunks {
            self.add(DirectiveKind::Statement, first, Vec::new());
            return Ok(());
        }
        self.add(DirectiveKind::MethodsFor, first, Vec::new());
        while self.parser.accept(BANG) && self.is_before(BANG) {
            self.recovering(Self::chunk, &[]);
        }
        Ok(())
    }

    fn chunk(&mut self) -> Parsed<()> {
        let first = self.parser.token;
        self.parser.method_with_pragmas(false)?;
        if self.is_before(BANG) {
            return Err(self.parser.expected("'!' to end the method"));
        }
        self.add(DirectiveKind::Method { is_class_side: false }, first, Vec::new());
        Ok(())
    }

    /// Takes `word` if it is next.
    fn word(&mut self, word: &str) -> bool {
        self.parser.is_word(self.parser.token, word) && self.parser.accept(self.parser.token.kind)
    }

    /// Takes what `read` does if it answers something, and otherwise nothing.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.parser.clone();
        let found = read(self);
        if found.is_none() {
            self.parser = start;
        }
        found
    }

    fn before_bracket<T>(&self, found: T) -> Option<T> {
        (self.parser.token.kind == OPEN_BRACKET).then_some(found)
    }

    /// Reads whatever has a body in brackets, and tells whether that is what was there. No
    /// expression has a bracket after a name, so nothing else can be mistaken for it.
    fn definition(&mut self) -> Parsed<bool> {
        let first = self.parser.token;
        if self.attempt(|it| it.word("Eval").then(|| it.before_bracket(()))?).is_some() {
            return self.eval().map(|()| true);
        }
        let namespace = |it: &mut Self| {
            let path =
                (it.word("Namespace") && it.word("current:")).then(|| it.parser.path())??;
            it.before_bracket(path)
        };
        if let Some(path) = self.attempt(namespace) {
            return self.namespace(first, path).map(|()| true);
        }
        let subclass = |it: &mut Self| {
            let end = it.parser.path().map(|_| it.parser.previous.end)?;
            let path = it.word("subclass:").then(|| it.parser.path())??;
            it.before_bracket((end, path))
        };
        if let Some((end, path)) = self.attempt(subclass) {
            return self.subclass(first, end, path).map(|()| true);
        }
        let extension = |it: &mut Self| {
            it.parser.path()?;
            let is_class_side = it.word("class");
            let end = it.parser.previous.end;
            (it.word("extend") || is_class_side).then(|| it.before_bracket(end))?
        };
        if let Some(end) = self.attempt(extension) {
            self.open(DirectiveKind::Extend, first, end, Vec::new());
            return self.members(false).map(|()| true);
        }
        let lone_method = |it: &mut Self| {
            let owner = it.method_owner()?;
            let mut ahead = it.parser.clone();
            (ahead.pattern().is_ok() && ahead.token.kind == OPEN_BRACKET).then_some(owner)
        };
        let owner = self.attempt(lone_method);
        owner.map_or(Ok(false), |(path, is_class_side)| {
            self.method(path, is_class_side).map(|()| true)
        })
    }

    fn open(&mut self, kind: DirectiveKind, first: Token, end: usize, names: Vec<&'a str>) {
        let text = &self.parser.source.text[first.start..end];
        self.directives.push(Directive { kind, text, position: first.position, names });
    }

    fn eval(&mut self) -> Parsed<()> {
        let first = self.parser.next;
        self.parser.nested(b']', Parser::statements_with_variables)?;
        self.open(DirectiveKind::Eval, first, self.parser.previous.start, Vec::new());
        Ok(())
    }

    /// Reads what is between brackets with `read`. What was read stands, even if they never close.
    fn bracketed(&mut self, read: impl Fn(&mut Self)) -> Parsed<()> {
        let opener = self.parser.enter()?;
        while self.is_before(CLOSE_BRACKET) {
            read(self);
        }
        self.parser.leave();
        if self.errors < MAX_ERRORS { self.parser.close(opener, b']') } else { Ok(()) }
    }

    fn namespace(&mut self, first: Token, path: &[Name<'a>]) -> Parsed<()> {
        self.add(DirectiveKind::EnterNamespace, first, texts(path));
        let closed = self.bracketed(|it| it.recovering(Self::top_level, &[PERIOD]));
        self.add(DirectiveKind::LeaveNamespace, self.parser.previous, Vec::new());
        closed
    }

    /// The fields are gathered from the whole body, so that the class is shaped once.
    fn subclass(&mut self, first: Token, end: usize, path: &[Name<'a>]) -> Parsed<()> {
        let place = self.directives.len();
        self.open(DirectiveKind::Subclass { fields: Vec::new() }, first, end, texts(path));
        let closed = self.members(false);
        let is_fields =
            |it: &mut Directive| it.kind == DirectiveKind::Fields { is_class_side: false };
        let fields = self.directives.extract_if(place.., is_fields).flat_map(|it| it.names);
        let fields = fields.map(str::to_owned).collect();
        self.directives[place].kind = DirectiveKind::Subclass { fields };
        closed
    }

    fn members(&mut self, is_class_side: bool) -> Parsed<()> {
        self.bracketed(|it| it.recovering(|it| it.member(is_class_side), &[PERIOD, CLOSE_BRACKET]))
    }

    fn member(&mut self, is_class_side: bool) -> Parsed<()> {
        let (first, second) = (self.parser.token, self.parser.next);
        let class_side = |it: &mut Self| {
            (it.parser.path().is_some() && it.word("class")).then(|| it.before_bracket(()))?
        };
        match (first.kind, second.kind) {
            (PERIOD, _) => _ = self.parser.advance(),
            (BAR, _) if self.parser.is_at_variables() => {
                let names = texts(self.parser.variables()?);
                self.add(DirectiveKind::Fields { is_class_side }, first, names);
            }
            (Kind::Operator(b'<'), Kind::Keyword) => {
                self.pragma(DirectiveKind::Pragma { is_class_side })?
            }
            (Kind::Identifier, Kind::Assign) => {
                self.parser.statement()?;
                self.add(DirectiveKind::ClassVariable, first, vec![self.parser.text(first)]);
            }
            _ if self.attempt(class_side).is_some() => self.members(true)?,
            _ => {
                let owner = self.attempt(Self::method_owner);
                let (path, is_class_side) = owner.unwrap_or((Vec::new(), is_class_side));
                self.method(path, is_class_side)?;
            }
        }
        Ok(())
    }

    fn pragma(&mut self, kind: DirectiveKind) -> Parsed<()> {
        let first = self.parser.next;
        self.parser.pragma()?;
        self.open(kind, first, self.parser.previous.start, Vec::new());
        Ok(())
    }

    /// `Name >>` or `Name class >>`.
    fn method_owner(&mut self) -> Option<(Vec<&'a str>, bool)> {
        let (path, is_class_side) = (self.parser.path()?, self.word("class"));
        let has_arrows = self.parser.accept(GREATER) && self.parser.accept(GREATER);
        has_arrows.then(|| (texts(path), is_class_side))
    }

    fn method(&mut self, owner: Vec<&'a str>, is_class_side: bool) -> Parsed<()> {
        let first = self.parser.token;
        self.parser.method_with_pragmas(true)?;
        self.add(DirectiveKind::Method { is_class_side }, first, owner);
        Ok(())
    }
}
