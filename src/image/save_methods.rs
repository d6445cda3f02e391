//! Lists the methods that an image needs besides those in its classes' definitions, and the blocks.

use super::format::{
    BlockCode, Captured, Compiled, Fragment, LibraryMethod, MethodName, Part, PartNumber, Root,
};
use super::save_code::CodeSaver;
use crate::bytecode::{self, ClassKind, object_file};
use crate::interpreter::Machine;
use crate::runtime::{
    BindingId, FragmentSource, FunctionId, Method, MethodId, Origin, Runtime, Symbol,
};
use crate::value::{ClassId, Value};

impl CodeSaver {
    /// What the program has added to a class and its metaclass, or taken from them.
    pub(super) fn add_methods_of(&mut self, runtime: &mut Runtime, id: ClassId, part: PartNumber) {
        for method in runtime.methods_of_both_sides(id) {
            if is_the_program_s(runtime, method) {
                self.method(runtime, method);
            }
        }
        for (holder, is_class_side) in [(id, false), (runtime.metaclass(id), true)] {
            let is_removed = |&&(edited, selector): &&(ClassId, Symbol)| {
                edited == holder && !runtime.class(holder).methods.contains_key(&selector)
            };
            if runtime.class(holder).is_library() {
                let removed = runtime.library_edits.iter().filter(is_removed);
                self.preface.removed.extend(removed.map(|&(_, selector)| LibraryMethod {
                    class: part,
                    is_class_side,
                    selector: runtime.name(selector).to_string(),
                }));
            }
        }
    }

    fn holder(&mut self, runtime: &mut Runtime, method: &Method) -> (PartNumber, bool) {
        let holder = runtime.class(method.holder);
        let (class, is_class_side) = (holder.visible, holder.instance_side.is_some());
        (self.class(runtime, holder.instance_side.unwrap_or(class)), is_class_side)
    }

    /// The part that holds a method, and its place there. A method of the library is copied, since
    /// a later library may change or drop it.
    pub fn method(&mut self, runtime: &mut Runtime, id: MethodId) -> (PartNumber, u32) {
        if let Some(&place) = self.method_places.get(&id) {
            return place;
        }
        let method = runtime.method(id).clone();
        let (class, _) = self.holder(runtime, &method);
        if let Some(&place) = self.method_places.get(&id) {
            return place;
        }
        let (module, part) = (&method.module, self.parts.len() as PartNumber);
        let is_library = module.origin == Origin::Library;
        let (mut methods, mut installed, mut fields) =
            (Vec::new(), Vec::new(), [Vec::new(), Vec::new()]);
        // The methods of a module share its literals.
        for (sibling, place) in runtime.methods_of(module).into_iter().zip(0..) {
            let own = runtime.method(sibling);
            let is_class_side = runtime.class(own.holder).instance_side.is_some();
            methods.push(bytecode::Method { is_class_side, ..own.code().clone() });
            fields[usize::from(is_class_side)] = own.fields.to_vec();
            installed.extend(is_the_program_s(runtime, sibling).then_some(place));
            self.method_places.insert(sibling, (part, place));
        }
        let bytecode::Class { name, literals, file, position, .. } = &module.code;
        let code = bytecode::Class {
            kind: ClassKind::Extension,
            name: name.clone(),
            literals: literals.clone(),
            methods,
            file: file.clone(),
            position: *position,
            ..bytecode::Class::default()
        };
        let variables = module.variables.iter().map(|&(name, binding)| {
            (runtime.name(name).to_string(), self.variable(runtime, binding))
        });
        let variables = variables.collect();
        let (object_file, fragment) =
            (object_file::write(&code), module.fragment.as_deref().map(stored));
        self.parts.push(Part::Compiled(Compiled {
            object_file,
            class,
            is_library,
            installed,
            fields,
            variables,
            fragment,
        }));
        if !is_library {
            self.add_literals(module, part);
        }
        self.method_places[&id]
    }

    fn variable(&mut self, runtime: &Runtime, binding: BindingId) -> Option<u32> {
        let number = self.variable_numbers.len() as u32;
        *self.variable_numbers.entry(binding).or_insert_with(|| {
            self.roots.push((Root::CodeVariable(number), runtime.binding_value(binding)));
            Some(number)
        })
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

    /// The number for the method that a CompiledMethod with this class, selector and serial means.
    pub fn method_number(&mut self, runtime: &mut Runtime, fields: [Value; 3]) -> Option<u32> {
        let (class, selector) = (runtime.as_class(fields[0])?, runtime.interned(fields[1])?);
        let serial = fields[2].as_small()? as u64;
        let current = runtime.class(class).methods.get(&selector).copied();
        let current = current.filter(|&id| runtime.method(id).serial == serial);
        let name = match current.or(runtime.kept_method(serial)) {
            Some(id) if runtime.is_installed(id) && !is_the_program_s(runtime, id) => {
                let (class, is_class_side) = self.holder(runtime, &runtime.method(id).clone());
                let selector = runtime.name(runtime.method(id).selector).to_string();
                MethodName::Library(LibraryMethod { class, is_class_side, selector })
            }
            Some(id) => {
                let (part, place) = self.method(runtime, id);
                MethodName::Saved(part, place)
            }
            None => MethodName::Gone,
        };
        self.preface.methods.push(name);
        Some(self.preface.methods.len() as u32 - 1)
    }
}

/// Whether a method is installed, and not because the library has it there.
fn is_the_program_s(runtime: &Runtime, id: MethodId) -> bool {
    let Method { holder, selector, .. } = *runtime.method(id);
    runtime.is_installed(id)
        && (!runtime.class(holder).is_library()
            || runtime.library_edits.contains(&(holder, selector)))
}

fn stored(fragment: &FragmentSource) -> Fragment {
    let FragmentSource { source, search_path, pooled, category } = fragment.clone();
    let (file, start) = (source.name.to_string(), (source.start.line, source.start.column));
    Fragment { file, text: source.text, start, search_path, pooled, category }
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
