//! Brings an image's classes and methods back, and matches what it knew of fields and captured
//! variables to what this library and this optimiser have. All bytecode is verified.

use super::format::{BlockCode, Captured, Code, Part, PartNumber};
use super::refusal::{Refusal, entry, malformed};
use super::save_code::captured;
use crate::bytecode::{ClassKind, FieldMap, object_file};
use crate::interpreter::Machine;
use crate::runtime::{FunctionId, LoadOptions, MethodId, Module, Origin, Runtime};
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

pub fn restore_parts(
    runtime: &mut Runtime,
    parts: Vec<Part>,
) -> Result<Vec<RestoredPart>, Refusal> {
    let mut restored = Vec::new();
    for part in parts {
        restored.push(restore_part(runtime, part, &restored)?);
    }
    Ok(restored)
}

fn restore_part(
    runtime: &mut Runtime,
    part: Part,
    earlier: &[RestoredPart],
) -> Result<RestoredPart, Refusal> {
    let verified = LoadOptions { is_foreign: true, ..LoadOptions::default() };
    let earlier = |number: PartNumber| entry(earlier, number, "earlier part");
    match part {
        Part::LibraryClass { name, fields } => {
            let Some(class) = runtime.class_named(Origin::Library, &name)? else {
                return Err(Refusal::Incompatible(format!("there is no class {name}")));
            };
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
            let class = runtime.make_class(&module, None, superclass, pools, verified)?;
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
    }
}

fn module(
    runtime: &mut Runtime,
    stored: Code,
    fields: &FieldMap,
    origin: Origin,
) -> Result<Rc<Module>, Refusal> {
    let mut code =
        object_file::read("<image>", &stored.object_file).or_else(|it| malformed(it.message))?;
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
        let method = *entry(&entry(parts, saved.part, "part")?.methods, saved.method, "method")?;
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
