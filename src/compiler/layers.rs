//! Puts a library class together from its parts, which come from several files.

use super::hierarchy::Hierarchy;
use super::table::Table;
use super::{Compiled, Environment, Options, Unit};
use crate::bytecode::{Class, ClassKind};
use crate::source::Source;
use crate::syntax::{self, ast};
use bumpalo::Bump;
use bumpalo::collections::Vec as List;

/// Compiles the parts of one class, given lowest first. Answers a definition with the variables of
/// them all, and then an extension for each other part, so that every method keeps its own file.
/// A method that a later part replaces is left out.
pub fn compile_parts(
    sources: &[Source],
    environment: &mut dyn Environment,
) -> Compiled<Vec<Class>> {
    let (arena, options) = (&Bump::new(), &Options::default());
    let unit = |source| Unit { source, arena, options, syntax: &syntax::COURSE };
    let mut parts = Vec::with_capacity(sources.len());
    for source in sources {
        let classes = syntax::parse_st(source, arena)?.classes;
        parts.extend(classes.iter().map(|&class| (unit(source), class)));
    }
    let Some(&(first, lowest)) = parts.first() else { return Ok(Vec::new()) };
    let Some(defining) = parts.iter().rfind(|part| part.1.kind == ClassKind::Definition) else {
        let message = format!("no layer defines {}", lowest.name.text);
        return Err(first.error(lowest.name.position, message));
    };
    let joined = |names: for<'a> fn(&ast::Class<'a>) -> &'a [ast::Name<'a>]| {
        let all = parts.iter().flat_map(|part| names(&part.1)).copied();
        List::from_iter_in(all, arena).into_bump_slice()
    };
    let whole = [ast::Class {
        kind: ClassKind::Definition,
        superclass: defining.1.superclass,
        fields: joined(|class| class.fields),
        class_variables: joined(|class| class.class_variables),
        ..lowest
    }];
    let mut hierarchy = Hierarchy::new(first, arena.alloc(whole), environment)?;
    let scope = hierarchy.scope_of(0)?;

    let mut replaced = Table::default();
    let mut compiled = Vec::with_capacity(parts.len());
    for (index, &(unit, part)) in parts.iter().enumerate().rev() {
        let is_kept =
            |it: &&ast::Method| !replaced.contains_key(&(it.selector.text, it.is_class_side));
        let kept = part.methods.iter().filter(is_kept).copied();
        let methods = List::from_iter_in(kept, arena).into_bump_slice();
        let heading = if index == 0 {
            whole[0]
        } else {
            replaced.extend(methods.iter().map(|it| ((it.selector.text, it.is_class_side), ())));
            ast::Class::empty(ClassKind::Extension, part.name)
        };
        compiled.push(unit.class(&ast::Class { methods, ..heading }, &hierarchy.variables(scope))?);
    }
    compiled.reverse();
    Ok(compiled)
}
