//! Lists the classes that an image needs, each after all that it depends on, as they are now.
//! `save_methods.rs` adds the methods that their definitions do not hold.

use super::format::{AddedFields, BlockCode, Code, Indexed, Part, PartNumber, Preface, Root};
use super::library;
use crate::bytecode::{self, ClassKind, object_file};
use crate::heap::Format;
use crate::runtime::{BindingId, FunctionId, MethodId, Module, Runtime, Symbol};
use crate::value::{ClassId, Value};
use fxhash::{FxHashMap, FxHashSet};
use std::cell::Cell;
use std::rc::Rc;

#[derive(Default)]
pub struct CodeSaver {
    pub preface: Preface,
    pub parts: Vec<Part>,
    pub blocks: Vec<BlockCode>,
    /// The variables and literals of the parts, whose values are yet to be saved.
    pub roots: Vec<(Root, Value)>,
    named: FxHashSet<ClassId>,
    class_parts: FxHashMap<ClassId, PartNumber>,
    /// The part that holds a method, and its place there.
    pub(super) method_places: FxHashMap<MethodId, (PartNumber, u32)>,
    pub(super) block_numbers: FxHashMap<FunctionId, u32>,
    /// The variables that code sees by name: the shell's have no number.
    pub(super) variable_numbers: FxHashMap<BindingId, Option<u32>>,
}

impl CodeSaver {
    /// Starts with what later code can name: classes, pools, and what has become of the library.
    pub fn new(runtime: &mut Runtime) -> Self {
        let classes = runtime.program_classes().map(|(_, class)| class);
        let named = classes.chain(runtime.program_pools()).collect();
        let shell = runtime.outermost_variables().into_iter().map(|(_, id)| (id, None));
        let mut saver = Self { named, variable_numbers: shell.collect(), ..Self::default() };
        saver.preface.dialect = library::dialect_name(runtime).into();
        saver.preface.added_fields = added_fields(runtime);
        let edited = runtime.library_edits.iter().map(|&(holder, _)| holder);
        let edited: FxHashSet<ClassId> =
            edited.map(|id| runtime.class(id).instance_side.unwrap_or(id)).collect();
        for id in runtime.class_ids() {
            if saver.named.contains(&id) || edited.contains(&id) || has_library_state(runtime, id) {
                saver.class(runtime, id);
            }
        }
        saver
    }

    /// The part for a class that programs can see, and that is no metaclass.
    pub fn class(&mut self, runtime: &mut Runtime, wanted: ClassId) -> PartNumber {
        if let Some(&part) = self.class_parts.get(&wanted) {
            return part;
        }
        let mut waiting = vec![wanted];
        while let Some(&id) = waiting.last() {
            let class = runtime.class(id);
            // The library's classes depend on no part.
            let mut needed = class.superclass.iter().chain(&class.pools);
            match needed.find(|it| !class.is_library() && !self.class_parts.contains_key(it)) {
                Some(&needed) => waiting.push(needed),
                None => self.add_class(runtime, waiting.pop().unwrap_or(id)),
            }
        }
        self.class_parts[&wanted]
    }

    fn add_class(&mut self, runtime: &mut Runtime, id: ClassId) {
        let number = self.parts.len() as PartNumber;
        self.class_parts.insert(id, number);
        let class = runtime.class(id);
        let name = |symbol: Symbol| runtime.name(symbol).to_string();
        match class.module.clone().filter(|_| !class.is_library()) {
            Some(module) => {
                self.add_definition(runtime, id, &module);
                self.roots.extend(class.variables.iter().map(|&(variable, binding)| {
                    (Root::SharedVariable(number, name(variable)), runtime.binding_value(binding))
                }));
            }
            None => {
                let (own, fields) = (library::own_name(runtime, id), class.fields.to_vec());
                self.parts.push(Part::LibraryClass { name: own.into(), fields });
                self.roots.extend(library_variables(runtime, id).map(|(variable, value)| {
                    (Root::LibraryVariable(number, name(variable)), value)
                }));
            }
        }
        let fields = (0..).zip(runtime.heap.fields(class.object));
        self.roots.extend(fields.map(|(index, &it)| (Root::ClassField(number, index), it)));
        self.add_methods_of(runtime, id, number);
    }

    /// It keeps the methods that it came with, unless one has been removed or the fields have
    /// changed.
    fn add_definition(&mut self, runtime: &Runtime, id: ClassId, module: &Rc<Module>) {
        let (class, number) = (runtime.class(id), self.parts.len() as PartNumber);
        let mut code = bytecode::Class {
            name: class.name.to_string(),
            fields: runtime.own_fields(id).to_vec(),
            class_fields: runtime.own_fields(runtime.metaclass(id)).to_vec(),
            class_variables: class
                .variables
                .iter()
                .map(|it| runtime.name(it.0).to_string())
                .collect(),
            ..module.code.clone()
        };
        let mut methods = runtime.methods_of(module);
        methods.retain(|&method| {
            let method = runtime.method(method);
            let holder = runtime.class(method.holder);
            method.fields == holder.fields && holder.methods.contains_key(&method.selector)
        });
        if methods.len() == code.methods.len() {
            let place = |id: MethodId| (id, (number, runtime.method(id).index as u32));
            self.method_places.extend(methods.into_iter().map(place));
            self.add_literals(module, number);
        } else {
            code.kind =
                if code.kind == ClassKind::Pool { code.kind } else { ClassKind::Definition };
            // A pool must have an initialiser, though it never runs again.
            code.methods.retain(|_| code.kind == ClassKind::Pool);
        }

        let names = module.variables.iter().map(|&(name, _)| runtime.name(name).to_string());
        self.parts.push(Part::Class {
            code: Code { object_file: object_file::write(&code), shell_variables: names.collect() },
            superclass: class.superclass.map(|superclass| self.class_parts[&superclass]),
            pools: class.pools.iter().map(|pool| self.class_parts[pool]).collect(),
            is_named: self.named.contains(&id),
        });
        let inherited = class.superclass.and_then(|above| runtime.class(above).format);
        let indexed = match class.format.filter(|&format| Some(format) != inherited) {
            Some(Format::Values) => Some(Indexed::Values),
            Some(Format::Words) => Some(Indexed::Words),
            Some(Format::Bytes) => Some(Indexed::Bytes),
            _ => None,
        };
        self.preface.formats.extend(indexed.map(|indexed| (number, indexed)));
    }

    /// Only a literal with an identity of its own needs saving.
    pub(super) fn add_literals(&mut self, module: &Module, part: PartNumber) {
        let literals = module.literal_objects.iter().map(Cell::get).enumerate();
        let made = literals.filter(|(_, it)| it.is_object() && it.class() != ClassId::SYMBOL);
        self.roots.extend(made.map(|(index, it)| (Root::Literal(part, index as u16), it)));
    }
}

/// The definition of a library class that has been loaded, and is no metaclass.
fn library_definition(runtime: &Runtime, id: ClassId) -> Option<&bytecode::Class> {
    let class =
        Some(runtime.class(id)).filter(|it| it.is_library() && it.instance_side.is_none())?;
    class.module.as_ref().map(|module| &module.code)
}

/// The class variables of a library class that a fresh VM would not have as they are.
fn library_variables(runtime: &Runtime, id: ClassId) -> impl Iterator<Item = (Symbol, Value)> {
    let declared = library_definition(runtime, id).map_or(&[][..], |code| &code.class_variables);
    let variables = runtime.class(id).variables.iter();
    variables.map(|&(name, binding)| (name, runtime.binding_value(binding))).filter(
        move |&(name, value)| {
            let is_added = !declared.iter().any(|it| **it == **runtime.name(name));
            is_added || !value.is_nil() && library::is_variable_saved(runtime, id, name)
        },
    )
}

fn has_library_state(runtime: &Runtime, id: ClassId) -> bool {
    library_definition(runtime, id).is_some()
        && (library_variables(runtime, id).next().is_some()
            || runtime.heap.fields(runtime.class(id).object).iter().any(|field| !field.is_nil()))
}

fn added_fields(runtime: &Runtime) -> Vec<AddedFields> {
    let added = |id: ClassId| {
        let code = library_definition(runtime, id)?;
        let sides = [(id, &code.fields), (runtime.metaclass(id), &code.class_fields)];
        let fields =
            sides.map(|(side, declared)| runtime.own_fields(side)[declared.len()..].to_vec());
        let depth = std::iter::successors(Some(id), |&it| runtime.class(it).superclass).count();
        let has_any = fields.iter().any(|names| !names.is_empty());
        has_any.then(|| (depth, AddedFields { class: code.name.clone(), fields }))
    };
    let mut all = Vec::from_iter(runtime.class_ids().filter_map(added));
    all.sort_by_key(|&(depth, _)| depth);
    all.into_iter().map(|(_, added)| added).collect()
}
