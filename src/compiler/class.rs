//! Assembles compiled classes from their methods, `MainClass` among them.

use super::generator::Generator;
use super::hierarchy::Variables;
use super::table::Table;
use super::{Compiled, Options};
use crate::bytecode::{Class, ClassKind, Position};
use crate::source::{CompileError, Source};
use crate::syntax::Syntax;
use crate::syntax::ast::{self, Name};
use bumpalo::Bump;

/// The file being compiled, and how.
#[derive(Clone, Copy)]
pub struct Unit<'a> {
    pub source: &'a Source,
    pub arena: &'a Bump,
    pub options: &'a Options,
    pub syntax: &'static Syntax,
}

impl<'a> Unit<'a> {
    pub fn class(self, class: &ast::Class<'a>, variables: &Variables<'_, 'a>) -> Compiled<Class> {
        let mut generator = Generator::new(self, variables);
        let mut selectors =
            Table::with_capacity_and_hasher(class.methods.len(), Default::default());
        let mut methods = Vec::with_capacity(class.methods.len());
        for method in class.methods {
            if selectors.insert((method.selector.text, method.is_class_side), ()).is_some() {
                return Err(self.redefinition(method.selector));
            }
            methods.push(generator.method(method, false)?);
        }
        Ok(Class { literals: generator.literals.entries, methods, ..self.outline(class) })
    }

    pub fn main_class(
        self,
        name: Name<'a>,
        mut body: ast::Body<'a>,
        variables: &Variables<'_, 'a>,
    ) -> Compiled<Class> {
        let mut workspace = None;
        if let Some(names) = &self.options.workspace {
            self.check_distinct(body.locals)?;
            let locals = std::mem::take(&mut body.locals).iter().map(|local| local.text);
            let mut known = Table::default();
            for name in names.iter().map(String::as_str).chain(locals) {
                let order = known.len();
                known.entry(name).or_insert(order);
            }
            // A block may read a variable that only a later statement assigns, so a first pass
            // finds them all.
            let mut scout = Generator::new(self, variables);
            scout.workspace = Some(known);
            scout.main(&body)?;
            workspace = scout.workspace;
        }
        let mut generator = Generator::new(self, variables);
        generator.workspace = workspace;
        let methods = vec![generator.main(&body)?];
        let mut shared: Vec<_> = generator.workspace.into_iter().flatten().collect();
        shared.sort_unstable_by_key(|&(_, order)| order);
        Ok(Class {
            class_variables: shared.into_iter().map(|(name, _)| name.to_owned()).collect(),
            literals: generator.literals.entries,
            methods,
            ..self.outline(&ast::Class::empty(ClassKind::Main, name))
        })
    }

    /// The class without its literals and methods.
    pub fn outline(self, class: &ast::Class) -> Class {
        let owned = |names: &[Name]| names.iter().map(|name| name.text.to_owned()).collect();
        let superclass = class.superclass.map(|name| name.text).filter(|&name| name != "Object");
        Class {
            kind: class.kind,
            name: class.name.text.to_owned(),
            superclass: superclass.map(str::to_owned),
            fields: owned(class.fields),
            inherited_fields: None,
            class_fields: owned(class.class_fields),
            class_variables: owned(class.class_variables),
            pools: owned(class.pools),
            literals: Vec::new(),
            methods: Vec::new(),
            file: self.source.name.clone(),
            position: class.name.position,
        }
    }

    pub fn check_distinct(self, names: &[Name]) -> Compiled<()> {
        let mut seen = Table::default();
        match names.iter().find(|name| seen.insert(name.text, ()).is_some()) {
            Some(&repeated) => Err(self.redefinition(repeated)),
            None => Ok(()),
        }
    }

    #[cold]
    pub fn error(self, position: Position, message: String) -> CompileError {
        CompileError::at(self.source, position, message)
    }

    #[cold]
    pub fn redefinition(self, name: Name) -> CompileError {
        self.error(name.position, format!("redefinition of {}", name.text))
    }

    #[cold]
    pub fn too_many(self, what: &str, limit: usize, position: Position) -> CompileError {
        self.error(position, format!("too many {what} (the limit is {limit})"))
    }
}
