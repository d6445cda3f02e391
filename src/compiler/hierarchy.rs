//! Which fields and shared variables each class of a file sees. A class's names are a chain of
//! layers that ends in its superclass's chain, so inheriting copies nothing.

use super::table::Table;
use super::{Compiled, Environment, Unit};
use crate::bytecode::limits::{MAX_FIELDS, MAX_SHARED_SCOPES};
use crate::bytecode::{ClassKind, Position};
use crate::source::CompileError;

use crate::syntax::ast::{Class, Name};

const ROOT: &str = "Object";

/// The names of one declaration, with their places in it.
type Group<'a> = Table<&'a str, usize>;

struct Layer {
    group: usize,
    inherited: Chain,
}

#[derive(Clone, Copy, Default)]
struct Chain {
    innermost: Option<usize>,
    layers: usize,
    names: usize,
}

/// All that one class sees.
#[derive(Clone, Copy, Default)]
pub struct Scope {
    fields: Chain,
    class_fields: Chain,
    shared: Chain,
}

#[derive(Default)]
struct Layers<'a> {
    /// Each group with the length of its declaration, which may repeat a name.
    groups: Vec<(Group<'a>, usize)>,
    layers: Vec<Layer>,
}

impl<'a> Layers<'a> {
    fn add_group(&mut self, names: impl ExactSizeIterator<Item = &'a str>) -> usize {
        let length = names.len();
        self.groups.push((names.zip(0..).collect(), length));
        self.groups.len() - 1
    }

    fn extend(&mut self, inherited: Chain, group: usize) -> Chain {
        let length = self.groups[group].1;
        if length == 0 {
            return inherited;
        }
        self.layers.push(Layer { group, inherited });
        let innermost = Some(self.layers.len() - 1);
        Chain { innermost, layers: inherited.layers + 1, names: inherited.names + length }
    }

    fn find(&self, mut chain: Chain, name: &str) -> Option<usize> {
        loop {
            let layer = &self.layers[chain.innermost?];
            chain = layer.inherited;
            if let Some(index) = self.groups[layer.group].0.get(name) {
                return Some(chain.names + index);
            }
        }
    }
}

/// Looks names up for one class.
pub struct Variables<'h, 'a> {
    layers: &'h Layers<'a>,
    scope: Scope,
}

impl Variables<'_, '_> {
    pub fn field(&self, name: &str, is_class_side: bool) -> Option<u16> {
        let fields = if is_class_side { self.scope.class_fields } else { self.scope.fields };
        self.layers.find(fields, name).map(|index| index as u16)
    }

    pub fn is_shared(&self, name: &str) -> bool {
        self.layers.find(self.scope.shared, name).is_some()
    }
}

#[derive(Clone, Copy)]
enum Progress {
    Waiting,
    Visiting,
    Done(Scope),
}

pub struct Hierarchy<'a, 'e> {
    unit: Unit<'a>,
    classes: &'a [Class<'a>],
    environment: &'e mut dyn Environment,
    /// The file's classes and pools.
    defined: Table<&'a str, usize>,
    progress: Vec<Progress>,
    outer_classes: Table<&'a str, Scope>,
    pool_groups: Table<&'a str, usize>,
    layers: Layers<'a>,
}

impl<'a, 'e> Hierarchy<'a, 'e> {
    pub fn new(
        unit: Unit<'a>,
        classes: &'a [Class<'a>],
        environment: &'e mut dyn Environment,
    ) -> Compiled<Self> {
        let mut defined = Table::default();
        for (index, class) in classes.iter().enumerate() {
            if class.kind != ClassKind::Extension
                && defined.insert(class.name.text, index).is_some()
            {
                return Err(unit.redefinition(class.name));
            }
        }
        Ok(Self {
            unit,
            classes,
            environment,
            defined,
            progress: vec![Progress::Waiting; classes.len()],
            outer_classes: Table::default(),
            pool_groups: Table::default(),
            layers: Layers::default(),
        })
    }

    pub fn variables(&self, scope: Scope) -> Variables<'_, 'a> {
        Variables { layers: &self.layers, scope }
    }

    /// The scope of the file's class number `index`.
    pub fn scope_of(&mut self, index: usize) -> Compiled<Scope> {
        let mut descendants = Vec::new();
        let mut current = index;
        let mut scope = loop {
            let class = &self.classes[current];
            match self.progress[current] {
                Progress::Done(scope) => break scope,
                Progress::Visiting => {
                    return Err(self.cycle(class.name, class.superclass.unwrap_or(class.name)));
                }
                Progress::Waiting => self.progress[current] = Progress::Visiting,
            }
            descendants.push(current);
            let Some(parent) = parent_of(class) else { break Scope::default() };
            match self.defined_as(ClassKind::Definition, parent.text) {
                Some(found) if found != current => current = found,
                _ if class.kind == ClassKind::Extension => break self.outer(parent, "class")?,
                _ => break self.outer_superclass(class.name, parent)?,
            }
        };
        for index in descendants.into_iter().rev() {
            scope = self.inherit(scope, &self.classes[index])?;
            self.progress[index] = Progress::Done(scope);
        }
        Ok(scope)
    }

    pub fn scope_of_main(&mut self, position: Position) -> Compiled<Scope> {
        match &self.unit.options.context_class {
            Some((text, _)) => {
                let scope = self.outer(Name { text, position }, "class")?;
                Ok(Scope { class_fields: Chain::default(), ..scope })
            }
            None => Ok(Scope::default()),
        }
    }

    fn defined_as(&self, kind: ClassKind, name: &str) -> Option<usize> {
        self.defined.get(name).copied().filter(|&index| self.classes[index].kind == kind)
    }

    fn outer_superclass(&mut self, class: Name<'a>, superclass: Name<'a>) -> Compiled<Scope> {
        // `class X : X` refines an outer X, where there can be one.
        let is_cycle = class.text == superclass.text
            && !self.unit.options.lenient
            && (!self.unit.syntax.can_refine_outer_class || self.known_outer(class.text).is_none());
        if is_cycle {
            Err(self.cycle(class, superclass))
        } else {
            self.outer(superclass, "superclass")
        }
    }

    fn cycle(&self, class: Name, superclass: Name) -> CompileError {
        let message = format!("superclass cycle: {} inherits from itself", class.text);
        self.unit.error(superclass.position, message)
    }

    fn outer(&mut self, name: Name<'a>, role: &str) -> Compiled<Scope> {
        match self.known_outer(name.text) {
            Some(scope) => Ok(scope),
            None if name.text == ROOT || self.unit.options.lenient => Ok(Scope::default()),
            None => Err(self.unit.error(name.position, format!("unknown {role} {}", name.text))),
        }
    }

    fn known_outer(&mut self, name: &'a str) -> Option<Scope> {
        if let Some(&scope) = self.outer_classes.get(name) {
            return Some(scope);
        }
        let shape = self.environment.class(name)?;
        let [fields, class_fields, shared] =
            [shape.fields, shape.class_fields, shape.shared].map(|names| {
                let group = self.outer_group(&names);
                self.layers.extend(Chain::default(), group)
            });
        let scope = Scope { fields, class_fields, shared };
        self.outer_classes.insert(name, scope);
        Some(scope)
    }

    fn outer_group(&mut self, names: &[String]) -> usize {
        let arena = self.unit.arena;
        self.layers.add_group(names.iter().map(|name| &*arena.alloc_str(name)))
    }

    fn inherit(&mut self, inherited: Scope, class: &Class<'a>) -> Compiled<Scope> {
        let fields = self.declare_fields(inherited.fields, class.fields)?;
        let class_fields = self.declare_fields(inherited.class_fields, class.class_fields)?;
        let mut shared = inherited.shared;
        for &pool in class.pools {
            let group = self.pool_group(pool)?;
            shared = self.layers.extend(shared, group);
        }
        shared = self.declare(shared, class.class_variables)?;
        if shared.layers > MAX_SHARED_SCOPES {
            let what = "pools and superclasses with class variables";
            return Err(self.unit.too_many(what, MAX_SHARED_SCOPES, class.name.position));
        }
        Ok(Scope { fields, class_fields, shared })
    }

    fn declare_fields(&mut self, inherited: Chain, names: &[Name<'a>]) -> Compiled<Chain> {
        match names.get(MAX_FIELDS.saturating_sub(inherited.names)) {
            Some(excess) => Err(self.unit.too_many("fields", MAX_FIELDS, excess.position)),
            None => self.declare(inherited, names),
        }
    }

    fn declare(&mut self, inherited: Chain, names: &[Name<'a>]) -> Compiled<Chain> {
        if names.is_empty() {
            return Ok(inherited);
        }
        let group = self.layers.add_group(names.iter().map(|name| name.text));
        if self.layers.groups[group].0.len() < names.len() {
            self.unit.check_distinct(names)?;
        }
        Ok(self.layers.extend(inherited, group))
    }

    fn pool_group(&mut self, pool: Name<'a>) -> Compiled<usize> {
        if let Some(&group) = self.pool_groups.get(pool.text) {
            return Ok(group);
        }
        let group = if let Some(index) = self.defined_as(ClassKind::Pool, pool.text) {
            self.layers.add_group(self.classes[index].class_variables.iter().map(|name| name.text))
        } else {
            let names = self.environment.pool(pool.text);
            let names = names.or_else(|| self.unit.options.lenient.then(Vec::new));
            let unknown = || self.unit.error(pool.position, format!("unknown pool {}", pool.text));
            self.outer_group(&names.ok_or_else(unknown)?)
        };
        self.pool_groups.insert(pool.text, group);
        Ok(group)
    }
}

/// The class whose variables `class` starts from.
fn parent_of<'a>(class: &Class<'a>) -> Option<Name<'a>> {
    match (class.kind, class.superclass) {
        (ClassKind::Extension, _) => Some(class.name),
        (ClassKind::Definition, Some(name)) => (name.text != "nil").then_some(name),
        (ClassKind::Definition, None) if class.name.text != ROOT => {
            Some(Name { text: ROOT, ..class.name })
        }
        _ => None,
    }
}
