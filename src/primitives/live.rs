//! Object and Class: the primitives that change classes and identities under a running program, or
//! that can tell which objects are alive.

use super::native;
use super::operands::{self, Checked, describe, wrong_type};
use crate::heap::Format;
use crate::runtime::{
    Action, ErrorKind, Outcome, Primitive, Replacements, Runtime, Shape, World, fail, reshape,
};
use crate::value::Value;

pub static PRIMITIVES: &[Primitive] = &[
    surveying("Class_RESHAPE", 3, |world, args| {
        let class = operands::class(world.runtime(), args[0])?;
        let shape = shape(world.runtime(), args)?;
        reshape(world, class, shape)?;
        // A class whose own fields have changed is another object now.
        Ok(world.runtime().class(class).object)
    }),
    native("Class_REMOVE_METHOD", 1, |runtime, args| {
        let (class, selector) =
            (operands::class(runtime, args[0])?, operands::symbol(runtime, args[1])?);
        Ok(Value::boolean(runtime.remove_method(class, selector)))
    }),
    native("Class_RENAME", 1, rename),
    surveying("Class_ALL_INSTANCES", 0, |world, args| {
        let class = operands::class(world.runtime(), args[0])?;
        world.runtime().start_watching_lifetimes();
        let instances = world.find_objects(&mut |header, _| header.class() == class);
        Ok(world.runtime().heap.new_array(&instances)?)
    }),
    surveying("Object_ALL_OWNERS", 0, all_owners),
    surveying("Object_BECOME", 1, exchange),
    surveying("Object_BECOME_FORWARD", 1, |world, args| {
        let runtime = world.runtime();
        check_replaceable(runtime, args[0])?;
        // The other object is not changed, so it may be read-only.
        if !runtime.heap.header(args[1]).is_some_and(|header| header.is_read_only()) {
            check_replaceable(runtime, args[1])?;
        }
        replace(world, &[(args[0], args[1])]);
        Ok(args[1])
    }),
    surveying("Object_CHANGE_CLASS", 1, change_class),
    native("Object_MAKE_WEAK", 0, |runtime, args| {
        operands::array(runtime, args[0])?;
        check_replaceable(runtime, args[0])?;
        runtime.start_watching_lifetimes();
        runtime.heap.set_weak(args[0], true);
        Ok(args[0])
    }),
    native("Object_IS_WEAK", 0, |runtime, args| Ok(Value::boolean(runtime.heap.is_weak(args[0])))),
];

const fn surveying(
    name: &'static str,
    arity: u8,
    function: fn(&mut dyn World, &[Value]) -> Outcome,
) -> Primitive {
    Primitive { name, arity: Some(arity), action: Action::Survey(function), intrinsic: None }
}

fn shape(runtime: &Runtime, args: &[Value]) -> Checked<Shape> {
    let given = |value: Value| Some(value).filter(|it| !it.is_nil());
    let superclass = given(args[1]).map(|it| operands::class(runtime, it)).transpose()?;
    let names = operands::array(runtime, args[2])?.iter();
    let fields = names.map(|&name| operands::text(runtime, name)).collect::<Checked<_>>()?;
    let format = given(args[3]).map(|name| match runtime.text(name).as_deref() {
        Some("fixed") => Ok(Format::Fixed),
        Some("pointer") => Ok(Format::Values),
        Some("byte") => Ok(Format::Bytes),
        Some("word") => Ok(Format::Words),
        _ => wrong_type(runtime, "nil, #fixed, #pointer, #byte or #word", name),
    });
    Ok(Shape { superclass, fields, format: format.transpose()? })
}

fn rename(runtime: &mut Runtime, args: &[Value]) -> Outcome {
    let (id, name) = (operands::class(runtime, args[0])?, operands::text(runtime, args[1])?);
    let class = runtime.class(id);
    if class.is_library() || class.instance_side.is_some() {
        return fail(ErrorKind::Error, format!("{} cannot be renamed", class.name));
    }
    runtime.rename_class(id, &name);
    Ok(args[0])
}

fn all_owners(world: &mut dyn World, args: &[Value]) -> Outcome {
    world.runtime().start_watching_lifetimes();
    let mut owners = world.find_objects(&mut |_, slots| slots.contains(&args[0]));
    let heap = &mut world.runtime().heap;
    // The slots include the length, which an integer may be mistaken for.
    owners.retain(|&it| {
        heap.fields(it)
            .iter()
            .chain(heap.elements(it).unwrap_or_default())
            .any(|&part| part == args[0])
    });
    Ok(heap.new_array(&owners)?)
}

/// The VM counts on the identity of symbols, classes and blocks, and others on what is read-only.
fn check_replaceable(runtime: &Runtime, value: Value) -> Checked<()> {
    match runtime.heap.header(value).filter(|_| runtime.as_class(value).is_none()) {
        Some(header) if header.is_read_only() => operands::read_only(runtime, value),
        Some(_) => Ok(()),
        None => fail(
            ErrorKind::TypeError,
            format!("cannot change what {} is", describe(runtime, value)),
        ),
    }
}

fn replace(world: &mut dyn World, pairs: &[(Value, Value)]) {
    let mut replacements = Replacements::default();
    pairs.iter().for_each(|&(old, new)| replacements.insert(old, new));
    world.replace(&replacements);
}

/// A reference keeps its identity hash, so a collection still finds what it was given.
fn exchange(world: &mut dyn World, args: &[Value]) -> Outcome {
    let (a, b, runtime) = (args[0], args[1], world.runtime());
    args.iter().try_for_each(|&it| check_replaceable(runtime, it))?;
    let heap = &mut runtime.heap;
    if heap.swap_contents(a, b) {
        return Ok(a);
    }
    let hashes = [a, b].map(|it| heap.assigned_hash(it));
    heap.set_identity_hash(a, hashes[1]);
    heap.set_identity_hash(b, hashes[0]);
    replace(world, &[(a, b), (b, a)]);
    Ok(b)
}

fn change_class(world: &mut dyn World, args: &[Value]) -> Outcome {
    let (old, runtime) = (args[0], world.runtime());
    check_replaceable(runtime, old)?;
    let class = operands::class(runtime, args[1])?;
    if class == old.class() {
        return Ok(old);
    }
    runtime.ensure_loaded(class);
    let layout = runtime.heap.header(old).map(|it| (it.format(), it.fields()));
    let header = runtime
        .class(class)
        .instance_header(class)
        .filter(|it| Some((it.format(), it.fields())) == layout);
    let Some(header) = header else {
        let (what, name) = (describe(runtime, old), &runtime.class(class).name);
        return fail(
            ErrorKind::TypeError,
            format!("{what} does not have the shape of an instance of {name}"),
        );
    };
    let new = runtime.heap.successor(old, header)?;
    let fields = runtime.heap.fields(old).to_vec();
    runtime.heap.fields_mut(new).copy_from_slice(&fields);
    replace(world, &[(old, new)]);
    Ok(new)
}
