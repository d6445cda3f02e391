//! Brings an image's classes and methods back, and matches what it knew of fields and captured
//! variables to what this library and this optimiser have. All bytecode is verified.

use super::format::{BlockCode, Captured, Code, Compiled, Fragment, Part, PartNumber};
use super::refusal::{Refusal, entry, malformed};
use super::save_methods::captured;
use crate::bytecode::{self, ClassKind, FieldMap, Instruction, Position, object_file};
use crate::interpreter::Machine;
use crate::runtime::{
    BindingId, FragmentSource, FunctionId, LoadOptions, MethodId, Module, Origin, Runtime,
};
use crate::source::Source;
use crate::value::ClassId;
use fxhash::FxHashMap;
use std::rc::Rc;

pub struct RestoredPart {
    pub class: ClassId,
    /// For the fields that it has from the library.
    pub fields: Rc<FieldMap>,
    /// `None` for a class of the library.
    pub module: Option<Rc<Module>>,
    methods: Vec<MethodId>,
}

impl RestoredPart {
    pub fn method(&self, place: u32) -> Result<MethodId, Refusal> {
        entry(&self.methods, place, "method").copied()
    }

    /// Does what compiling a fragment does: no code may take a global that it assigns for a
    /// constant.
    pub fn note_assignments(&self, runtime: &mut Runtime) {
        let Some(module) = self.module.as_ref().filter(|it| it.fragment.is_some()) else { return };
        for (&id, method) in self.methods.iter().zip(&module.code.methods) {
            let bodies = method.blocks.iter().chain([&method.body]);
            for (_, instruction) in bodies.flat_map(|body| Instruction::all(&body.code)) {
                if let Instruction::StoreShared { name } = instruction {
                    let name = runtime.intern(module.name(name));
                    runtime.fragment_binding(id, name, true);
                }
            }
        }
    }
}

/// The variables that only code has, by their numbers.
pub type CodeVariables = FxHashMap<u32, BindingId>;

pub fn library_class(runtime: &mut Runtime, name: &str) -> Result<ClassId, Refusal> {
    let class = runtime.class_named(Origin::Library, name)?;
    class.ok_or_else(|| Refusal::Incompatible(format!("there is no class {name}")))
}

pub fn restore_parts(
    runtime: &mut Runtime,
    parts: Vec<Part>,
    variables: &mut CodeVariables,
) -> Result<Vec<RestoredPart>, Refusal> {
    let mut restored = Vec::new();
    for part in parts {
        restored.push(restore_part(runtime, part, &restored, variables)?);
    }
    Ok(restored)
}

fn restore_part(
    runtime: &mut Runtime,
    part: Part,
    earlier: &[RestoredPart],
    variables: &mut CodeVariables,
) -> Result<RestoredPart, Refusal> {
    let verified = LoadOptions { is_foreign: true, ..LoadOptions::default() };
    let earlier = |number: PartNumber| entry(earlier, number, "earlier part");
    match part {
        Part::LibraryClass { name, fields } => {
            let class = library_class(runtime, &name)?;
            let fields = Rc::new(FieldMap::new(&fields, &runtime.class(class).fields));
            Ok(RestoredPart { class, fields, module: None, methods: Vec::new() })
        }
        Part::Class { code, superclass, pools, is_named } => {
            let superclass = superclass.map(earlier).transpose()?;
            let fields = superclass.map(|part| part.fields.clone()).unwrap_or_default();
            let pools = pools.into_iter().map(|pool| Ok(earlier(pool)?.class));
            let pools = pools.collect::<Result<_, Refusal>>()?;
            let module = module(runtime, code, &fields, Origin::Program)?;
            if module.code.kind == ClassKind::Extension {
                return malformed(format!("the class {} is an extension", module.code.name));
            }
            let superclass = superclass.map(|part| part.class);
            // A class that a program made may have any name and fields, and then has no code here.
            let options = LoadOptions { is_foreign: !module.code.methods.is_empty(), ..verified };
            let class = runtime.make_class(&module, None, superclass, pools, options)?;
            if is_named {
                runtime.publish(class, module.code.kind);
            }
            let methods = runtime.methods_of_both_sides(class);
            Ok(RestoredPart { class, fields, module: Some(module), methods })
        }
        Part::Methods { code, class, is_library, installed } => {
            let RestoredPart { class, fields, .. } = earlier(class)?;
            let origin = if is_library { Origin::Library } else { Origin::Program };
            let module = module(runtime, code, fields, origin)?;
            let is_extension = module.code.kind == ClassKind::Extension;
            if !is_extension || is_library && !installed.is_empty() {
                return malformed(format!("the methods for {} are no extension", module.code.name));
            }
            let methods = runtime.make_methods(&module, *class, verified)?;
            let installed = installed.into_iter().map(|it| entry(&methods, it, "method").copied());
            runtime.extend_classes(installed.collect::<Result<_, _>>()?);
            Ok(RestoredPart {
                class: *class,
                fields: fields.clone(),
                module: Some(module),
                methods,
            })
        }
        Part::Compiled(compiled) => {
            let holder = earlier(compiled.class)?;
            restore_compiled(runtime, compiled, holder, variables)
        }
    }
}

fn restore_compiled(
    runtime: &mut Runtime,
    saved: Compiled,
    RestoredPart { class, fields, .. }: &RestoredPart,
    numbered: &mut CodeVariables,
) -> Result<RestoredPart, Refusal> {
    let mut code = read(&saved.object_file)?;
    if code.kind != ClassKind::Extension {
        return malformed(format!("the methods for {} are no extension", code.name));
    }
    // Fields are found by name as code is lowered. Only one that the library has lost is a fault.
    if fields.lost().next().is_some() {
        let mut kept = saved.fields[0].clone();
        kept.retain(|name| fields.lost().all(|lost| lost != name));
        FieldMap::new(&saved.fields[0], &kept)
            .renumber(&mut code.clone())
            .map_err(Refusal::Incompatible)?;
    }
    // A frame or a block needs only the bytecode, and a later VM may have dropped the primitive.
    for method in code.methods.iter_mut().filter(|it| saved.is_library && !it.body.code.is_empty())
    {
        let nargs = method.body.nargs;
        method.primitive.take_if(|name| {
            let primitive = (runtime.dialect.primitive)(name);
            primitive.is_none_or(|it| it.arity.is_some_and(|arity| u16::from(arity) != nargs))
        });
    }
    let bind = |(name, number): &(String, Option<u32>)| {
        let name = runtime.intern(name);
        match *number {
            Some(it) => {
                (name, *numbered.entry(it).or_insert_with(|| runtime.new_binding(name, None)))
            }
            None => (name, runtime.workspace_binding(name)),
        }
    };
    let variables = saved.variables.iter().map(bind).collect();
    let origin = if saved.is_library { Origin::Library } else { Origin::Program };
    let module = runtime.add_module(code, origin, variables, saved.fragment.map(source_of));
    let methods = runtime.make_methods_for_fields(&module, *class, saved.fields.map(Rc::from))?;
    let part =
        RestoredPart { class: *class, fields: fields.clone(), module: Some(module), methods };
    let installed = saved.installed.into_iter().map(|place| part.method(place));
    runtime.extend_classes(installed.collect::<Result<_, _>>()?);
    Ok(part)
}

fn source_of(fragment: Fragment) -> Box<FragmentSource> {
    let Fragment { file, text, start: (line, column), search_path, pooled, category } = fragment;
    let source = Source { name: file.into(), text, start: Position { line, column } };
    Box::new(FragmentSource { source, search_path, pooled, category })
}

fn read(object_file: &str) -> Result<bytecode::Class, Refusal> {
    object_file::read("<image>", object_file).or_else(|error| malformed(error.message))
}

fn module(
    runtime: &mut Runtime,
    stored: Code,
    fields: &FieldMap,
    origin: Origin,
) -> Result<Rc<Module>, Refusal> {
    let mut code = read(&stored.object_file)?;
    fields.renumber(&mut code).map_err(Refusal::Incompatible)?;
    let bind = |name: &String| {
        let name = runtime.intern(name);
        (name, runtime.workspace_binding(name))
    };
    let variables = stored.shell_variables.iter().map(bind).collect();
    Ok(runtime.new_module(code, origin, variables))
}

/// How to make this VM's block from a saved one, whose VM may have captured other variables, in
/// another order, and shared some that this one copies or the reverse.
pub struct BlockPlan {
    pub function: FunctionId,
    pub has_saved_self: bool,
    pub saved_variables: usize,
    pub needs_self: bool,
    /// For each variable needed: which of the saved ones it is, if any, and whether it is shared.
    pub variables: Vec<(Option<usize>, bool)>,
}

impl BlockPlan {
    pub fn new(
        machine: &mut Machine,
        parts: &[RestoredPart],
        saved: &BlockCode,
    ) -> Result<Self, Refusal> {
        let method = entry(parts, saved.part, "part")?.method(saved.method)?;
        let function = FunctionId { method, block: Some(saved.block) };
        entry(&machine.runtime.method(method).code().blocks, saved.block.into(), "block")?;
        let facts = machine.analyses.of(&machine.runtime, method);
        let facts = facts.function(function.block);
        if facts.depth == 0 {
            let name = machine.runtime.function_name(function);
            return malformed(format!("{name} is in code that cannot run"));
        }
        let places: FxHashMap<&Captured, usize> = saved.variables.iter().zip(0..).collect();
        let needed = captured(machine, function).into_iter().zip(&facts.layout.variables);
        Ok(Self {
            function,
            has_saved_self: saved.has_self,
            saved_variables: saved.variables.len(),
            needs_self: facts.layout.has_self,
            variables: needed
                .map(|(name, it)| (places.get(&name).copied(), it.is_shared))
                .collect(),
        })
    }
}
