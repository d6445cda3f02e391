//! Lists the classes and methods that an image needs, each after all that it depends on.

use super::format::{BlockCode, Captured, Code, Part, PartNumber, Root};
use crate::bytecode::{self, ClassKind, object_file};
use crate::interpreter::Machine;
use crate::runtime::{FunctionId, Method, MethodId, Module, Origin, Runtime};
use crate::value::{ClassId, Value};
use fxhash::{FxHashMap, FxHashSet};
use std::cell::Cell;
use std::collections::BTreeSet;

#[derive(Default)]
pub struct CodeSaver {
    pub parts: Vec<Part>,
    pub blocks: Vec<BlockCode>,
    /// The variables and literals of the parts, whose values are yet to be saved.
    pub roots: Vec<(Root, Value)>,
    named: FxHashSet<ClassId>,
    class_parts: FxHashMap<ClassId, PartNumber>,
    /// The part that holds a method, and its place there.
    method_places: FxHashMap<MethodId, (PartNumber, u32)>,
    block_numbers: FxHashMap<FunctionId, u32>,
}

impl CodeSaver {
    /// Starts with what later code can name: classes, pools, and extensions of the library.
    pub fn new(runtime: &mut Runtime) -> Self {
        let classes = runtime.program_classes().map(|(_, class)| class);
        let named = classes.chain(runtime.program_pools()).collect();
        let mut saver = Self { named, ..Self::default() };
        for id in runtime.class_ids() {
            let class = runtime.class(id);
            let is_library = class.module.is_some() && class.is_library();
            if saver.named.contains(&id)
                || is_library && class.instance_side.is_none() && !added(runtime, id).is_empty()
            {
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
        // A class is made after its superclass and its pools, so its identity is higher than theirs.
        // The library's classes depend on no part.
        let (mut needed, mut unvisited) = (BTreeSet::new(), vec![wanted]);
        while let Some(id) = unvisited.pop() {
            let class = runtime.class(id);
            if !self.class_parts.contains_key(&id) && needed.insert(id) && !class.is_library() {
                unvisited.extend(class.superclass.iter().chain(&class.pools));
            }
        }
        needed.into_iter().for_each(|id| self.add_class(runtime, id));
        self.class_parts[&wanted]
    }

    fn add_class(&mut self, runtime: &mut Runtime, id: ClassId) {
        let number = self.parts.len() as PartNumber;
        self.class_parts.insert(id, number);
        let class = runtime.class(id);
        match class.module.clone().filter(|_| !class.is_library()) {
            Some(module) => {
                self.parts.push(Part::Class {
                    code: stored(runtime, &module, &module.code),
                    superclass: class.superclass.map(|superclass| self.class_parts[&superclass]),
                    pools: class.pools.iter().map(|pool| self.class_parts[pool]).collect(),
                    is_named: self.named.contains(&id),
                });
                for &(name, binding) in &class.variables {
                    let root = Root::SharedVariable(number, runtime.name(name).to_string());
                    self.roots.push((root, runtime.binding_value(binding)));
                }
                let fields = (0..).zip(runtime.heap.fields(class.object));
                self.roots.extend(fields.map(|(index, &it)| (Root::ClassField(number, index), it)));
                self.add_literals(&module, number);
            }
            None => self.parts.push(Part::LibraryClass {
                name: class.name.to_string(),
                fields: class.fields.to_vec(),
            }),
        }
        for method in added(runtime, id) {
            self.method(runtime, method);
        }
    }

    /// Only a literal with an identity of its own needs saving.
    fn add_literals(&mut self, module: &Module, part: PartNumber) {
        let literals = module.literal_objects.iter().map(Cell::get).enumerate();
        let made = literals.filter(|(_, it)| it.is_object() && it.class() != ClassId::SYMBOL);
        self.roots.extend(made.map(|(index, it)| (Root::Literal(part, index as u16), it)));
    }

    fn method(&mut self, runtime: &mut Runtime, id: MethodId) -> (PartNumber, u32) {
        let method = runtime.method(id).clone();
        let holder = runtime.class(method.holder);
        let is_class_side = holder.instance_side.is_some();
        let class = self.class(runtime, holder.instance_side.unwrap_or(holder.visible));
        if let Some(&place) = self.method_places.get(&id) {
            return place;
        }
        let (module, part) = (&method.module, self.parts.len() as PartNumber);
        let is_library = module.origin == Origin::Library;
        if !is_library && is_in_definition(runtime, &method) {
            return (class, method.index as u32);
        }
        let mut installed = Vec::new();
        let code = if !is_library && module.code.kind == ClassKind::Extension {
            for sibling in runtime.methods_of(module) {
                let index = runtime.method(sibling).index as u32;
                self.method_places.insert(sibling, (part, index));
                installed.extend(runtime.is_installed(sibling).then_some(index));
            }
            stored(runtime, module, &module.code)
        } else {
            self.method_places.insert(id, (part, 0));
            stored(runtime, module, &alone(&method, is_class_side))
        };
        self.parts.push(Part::Methods { code, class, is_library, installed });
        if !is_library {
            self.add_literals(module, part);
        }
        self.method_places[&id]
    }

    /// The number of a block's [`BlockCode`].
    pub fn block(&mut self, machine: &mut Machine, function: FunctionId) -> u32 {
        if let Some(&number) = self.block_numbers.get(&function) {
            return number;
        }
        let (part, method) = self.method(&mut machine.runtime, function.method);
        let has_self = machine.analyses.layout(&machine.runtime, function).has_self;
        let (block, variables) = (function.block.unwrap_or_default(), captured(machine, function));
        let number = self.blocks.len() as u32;
        self.blocks.push(BlockCode { part, method, block, has_self, variables });
        self.block_numbers.insert(function, number);
        number
    }
}

/// The variables that this VM's blocks of a function hold, in the order of their slots.
pub fn captured(machine: &mut Machine, function: FunctionId) -> Vec<Captured> {
    let Machine { runtime, analyses, .. } = machine;
    let mut variables = Vec::new();
    for captures in analyses.layout(runtime, function).variables.chunk_by(|a, b| a.depth == b.depth)
    {
        let depth = captures[0].depth;
        let names = Captured::names_in(runtime.body(analyses.enclosing(runtime, function, depth)));
        let name = |index: u16| names[usize::from(index)].clone();
        variables.extend(captures.iter().map(|it| Captured { depth, name: name(it.index) }));
    }
    variables
}

fn is_in_definition(runtime: &Runtime, method: &Method) -> bool {
    let definition = runtime.class(method.holder).module.as_ref();
    definition.is_some_and(|module| std::rc::Rc::ptr_eq(module, &method.module))
}

/// The methods that a class and its metaclass have from the program's extensions, oldest first.
fn added(runtime: &Runtime, class: ClassId) -> Vec<MethodId> {
    let mut methods = runtime.methods_of_both_sides(class);
    let is_added =
        |it: &Method| it.module.origin == Origin::Program && !is_in_definition(runtime, it);
    methods.retain(|&id| is_added(runtime.method(id)));
    methods
}

/// An extension with just this method, of which only the blocks will run: a library method, which a
/// later library may change or drop, or code from the debugger.
fn alone(method: &Method, is_class_side: bool) -> bytecode::Class {
    let bytecode::Class { name, literals, file, position, .. } = &method.module.code;
    bytecode::Class {
        kind: ClassKind::Extension,
        name: name.clone(),
        literals: literals.clone(),
        methods: vec![bytecode::Method { primitive: None, is_class_side, ..method.code().clone() }],
        file: file.clone(),
        position: *position,
        ..bytecode::Class::default()
    }
}

fn stored(runtime: &Runtime, module: &Module, code: &bytecode::Class) -> Code {
    let names = module.variables.iter().map(|&(name, _)| runtime.name(name).to_string());
    Code { object_file: object_file::write(code), shell_variables: names.collect() }
}
