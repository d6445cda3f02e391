//! Brings in the Smalltalk library: a class when it is first named, and a method when it is first
//! looked up. So a program pays for what it uses, however large its classes are.

use super::{LoadOptions, Method, MethodId, Origin, Runtime, Symbol};
use crate::compiler;
use crate::library::{self, Methods};
use crate::source::{CompileError, Source};
use crate::value::ClassId;

impl Runtime {
    /// Makes the class of this name from the dialect's layers, if they have it.
    pub fn load_from_layers(&mut self, name: &str) -> Result<Option<ClassId>, CompileError> {
        let layers = self.dialect.layers;
        let Some(code) = compiler::compile_outlines(&library::outlines(layers, name))? else {
            return Ok(None);
        };
        let class = self.define_library_class(code)?;
        for side in [class, self.metaclass(class)] {
            self.class_mut(side).uncompiled = Methods::of(layers, name, side != class);
            if self.compiles_whole_classes {
                self.compile_all_methods(side);
            }
        }
        Ok(Some(class))
    }

    /// A method of the class itself, compiled if need be.
    #[inline]
    pub fn own_method(&mut self, id: ClassId, selector: Symbol) -> Option<MethodId> {
        let class = self.class(id);
        match class.methods.get(&selector) {
            None if !class.uncompiled.is_empty() => self.compile_library_method(id, selector),
            found => found.copied(),
        }
    }

    #[inline(never)]
    fn compile_library_method(&mut self, id: ClassId, selector: Symbol) -> Option<MethodId> {
        let source = self.class(id).uncompiled.source(self.name(selector))?;
        let class = self.class(id).instance_side.unwrap_or(id);
        let name = &self.class(class).module.as_ref()?.code.name;
        let made = compiler::compile_method(&source, name, self.shape_of(class)).and_then(|code| {
            let module = self.new_module(code, Origin::Library, Vec::new());
            self.make_methods(&module, class, LoadOptions::default())
        });
        let method = made
            .unwrap_or_else(|error| panic!("the embedded library does not compile: {error}"))[0];
        self.install(method);
        Some(method)
    }

    /// For what lists or removes a class's methods.
    pub fn compile_all_methods(&mut self, id: ClassId) {
        for name in self.class(id).uncompiled.selectors() {
            let selector = self.intern(name);
            self.own_method(id, selector);
        }
        self.class_mut(id).uncompiled = Methods::default();
    }

    /// The selectors of a class's own methods, in the order of their definition. It compiles none.
    pub fn own_selectors(&mut self, id: ClassId) -> Vec<Symbol> {
        let library = self.library_methods(id).selectors();
        let mut selectors: Vec<Symbol> =
            library.into_iter().map(|name| self.intern(name)).collect();
        selectors.extend(self.own_methods(id).into_iter().map(|it| self.method(it).selector));
        let (class, mut seen) = (self.class(id), fxhash::FxHashSet::default());
        let is_there = |selector: &Symbol| {
            !class.uncompiled.is_empty() || class.methods.contains_key(selector)
        };
        selectors.retain(|selector| is_there(selector) && seen.insert(*selector));
        selectors
    }

    /// The text of a method of the library.
    pub fn library_source(&self, method: &Method) -> Option<Source> {
        self.library_methods(method.holder).source(self.name(method.selector))
    }

    fn library_methods(&self, id: ClassId) -> Methods {
        let class = self.class(id);
        let module = class.module.as_ref().filter(|module| module.origin == Origin::Library);
        let is_class_side = class.instance_side.is_some();
        module
            .map(|it| Methods::of(self.dialect.layers, &it.code.name, is_class_side))
            .unwrap_or_default()
    }
}
