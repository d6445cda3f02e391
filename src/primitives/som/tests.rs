//! Calls every primitive on every combination of awkward operands.

use super::*;
use crate::dialect::som::{SOM, start};
use crate::heap::Heap;
use crate::runtime::{Console, Diversion, Origin};

fn started() -> Runtime {
    let mut runtime = Runtime::new(&SOM, Heap::new(1 << 28, false), Console::new(true));
    start(&mut runtime, &[], "nowhere/Nothing", &[]).unwrap();
    runtime
}

fn call(runtime: &mut Runtime, name: &str, args: &[Value]) -> Option<Outcome> {
    match named(name).action {
        Action::Native(function) => Some(function(runtime, args)),
        Action::Inspect(function) => Some(function(runtime, args, &[])),
        Action::Control(_) | Action::Survey(_) => None,
    }
}

fn awkward_values(runtime: &mut Runtime) -> Vec<Value> {
    let mut values = vec![Value::NIL, Value::TRUE];
    values.extend([-1, 0, 1, 2, 64, Value::MIN_SMALL, Value::MAX_SMALL].map(Value::wrapped));
    values.extend([-0.0, 2.5, 1e300, f64::NEG_INFINITY, f64::NAN].map(Value::double));
    values.extend([i64::MIN.into(), i128::MIN, 1 << 47].map(|n| runtime.heap.new_i128(n).unwrap()));
    values.push(runtime.heap.new_integer(&(num_bigint::BigInt::from(3) << 1100)).unwrap());
    values.push(runtime.heap.new_string("").unwrap());
    values.push(runtime.new_symbol("é").unwrap());
    values.push(runtime.heap.new_array(&[Value::NIL]).unwrap());
    let pair = runtime.class_named(Origin::Library, "Pair").unwrap().unwrap();
    let classes = [pair, ClassId::ARRAY, ClassId::SYMBOL, runtime.metaclass(pair)];
    let classes = classes.map(|class| runtime.class(class).object);
    values.extend(classes);
    values.push(call(runtime, "Class>>new", &classes[..1]).unwrap().ok().unwrap());
    let methods = call(runtime, "Class>>methods", &classes[..1]).unwrap().ok().unwrap();
    values.extend([methods, runtime.heap.elements(methods).unwrap()[0]]);
    values
}

fn all_names() -> impl Iterator<Item = &'static str> {
    let own = TABLES.iter().copied().flatten().map(|primitive| primitive.name);
    own.chain(SHARED.iter().map(|entry| entry.0))
}

/// What the optimiser may answer without calling the primitive.
fn promised(runtime: &Runtime, intrinsic: Intrinsic, args: &[Value]) -> Option<Value> {
    match intrinsic {
        Intrinsic::Arithmetic(operation) => operation.apply(args[0], args[1]),
        Intrinsic::Compare(comparison) => comparison.apply(args[0], args[1]).map(Value::boolean),
        Intrinsic::Same if args[0].is_small() && !args[1].is_wide_number() => {
            Some(Value::boolean(args[0] == args[1]))
        }
        Intrinsic::AtPutAnsweringSelf => {
            let is_writable = !runtime.heap.header(args[0])?.is_read_only();
            let length = runtime.heap.elements::<Value>(args[0])?.len() as i64;
            (is_writable && (1..=length).contains(&args[1].as_small()?)).then_some(args[0])
        }
        _ => None,
    }
}

#[test]
fn every_primitive_survives_every_operand_and_keeps_its_promise() {
    let runtime = &mut started();
    let values = awkward_values(runtime);
    // These two would write to the test's own standard error.
    for name in all_names().filter(|name| !name.starts_with("System>>errorPrint")) {
        let places = u32::from(arity(name)) + 1;
        for case in 0..values.len().pow(places) {
            let pick = |place| values[case / values.len().pow(place) % values.len()];
            let args: Vec<Value> = (0..places).map(pick).collect();
            let promise = named(name).intrinsic.and_then(|tag| promised(runtime, tag, &args));
            match call(runtime, name, &args) {
                Some(Ok(answer)) => {
                    assert_ne!(answer, Value::UNBOUND, "{name} {args:?}");
                    assert_eq!(answer, promise.unwrap_or(answer), "{name} {args:?}");
                }
                Some(Err(diversion)) => {
                    assert_eq!(promise, None, "{name} {args:?}");
                    if let Diversion::SendFrom(class, message) = *diversion {
                        assert!(runtime.is_kind_of(message.receiver, class), "{name} {args:?}");
                    }
                }
                None => break,
            }
        }
    }
}

#[test]
fn every_name_has_a_primitive_of_its_arity() {
    for name in all_names() {
        let selector = name.split_once(">>").unwrap().1;
        let expected = crate::bytecode::selector_arity(selector) as u8;
        assert_eq!(named(name).arity, Some(expected), "{name}");
    }
}

#[test]
fn the_embedded_library_declares_only_primitives_that_exist() {
    let runtime = &mut started();
    for class in ["Dictionary", "HashEntry", "Hashtable", "LibraryIndex", "Pair", "Set", "Vector"] {
        assert!(runtime.class_named(Origin::Library, class).unwrap().is_some(), "{class}");
    }
    for method in runtime.method_ids() {
        let is_missing =
            runtime.method(method).primitive.is_some_and(|found| std::ptr::eq(found, &MISSING));
        assert!(!is_missing, "{}", runtime.function_name(method.into()));
    }
}
