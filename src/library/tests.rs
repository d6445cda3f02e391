//! What must hold of the library as a whole, checked on its compiled classes.

use crate::bytecode::Instruction;
use crate::dialect::course::COURSE;
use crate::heap::Heap;
use crate::runtime::{Console, Origin, Runtime, UNIVERSAL_SELECTORS};
use crate::value::ClassId;
use std::collections::BTreeSet;

/// A runtime in which every class of the library is loaded.
fn with_every_class() -> Runtime {
    let mut runtime = Runtime::new(&COURSE, Heap::new(1 << 30, false), Console::new(true));
    for name in super::class_names(COURSE.layers) {
        let class =
            runtime.class_named(Origin::Library, name).unwrap_or_else(|error| panic!("{error}"));
        assert!(class.is_some(), "{name} is not defined");
    }
    runtime
}

#[test]
fn no_class_overrides_a_universal_selector() {
    let mut runtime = with_every_class();
    for selector in UNIVERSAL_SELECTORS {
        let symbol = runtime.intern(selector);
        assert!(runtime.universal_method(symbol).is_some(), "{selector} cannot be inlined");
    }
}

#[test]
fn every_reflective_selector_is_a_method_of_object() {
    let mut runtime = with_every_class();
    for selector in COURSE.reflective_selectors {
        let symbol = runtime.intern(selector);
        assert!(runtime.lookup(ClassId::CLASS, symbol).is_some(), "{selector}");
    }
}

/// Catches a misspelt selector or class on a path that no other test takes.
#[test]
fn every_name_that_the_library_uses_is_defined() {
    let mut runtime = with_every_class();
    let methods: Vec<_> = runtime.method_ids().map(|id| runtime.method(id).clone()).collect();
    let selectors: BTreeSet<&str> = methods.iter().map(|method| &*method.code().selector).collect();
    for method in &methods {
        for body in std::iter::once(&method.code().body).chain(&method.code().blocks) {
            for (_, instruction) in Instruction::all(&body.code) {
                match instruction {
                    Instruction::Send { selector, .. }
                    | Instruction::SendSuper { selector, .. } => {
                        let selector = method.module.name(selector);
                        assert!(selectors.contains(selector), "nothing answers {selector}");
                    }
                    Instruction::PushGlobal { name } => {
                        let name = method.module.name(name);
                        let global = runtime.global(Origin::Library, name);
                        assert!(global.is_some() || name == "thisContext", "{name} is not defined");
                    }
                    _ => {}
                }
            }
        }
    }
}
