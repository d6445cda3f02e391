//! Loaded methods, the blocks inside them, and their literals.

use super::{BindingId, FragmentSource, Primitive, Runtime, Symbol};
use crate::bytecode::{self, Body, Literal};
use crate::heap::OutOfMemory;
use crate::value::{ClassId, Value};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Who wrote some code. A program and the library each have their own global names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    Library,
    Program,
}

/// One compiled class or extension, as it was loaded.
pub struct Module {
    pub code: bytecode::Class,
    pub origin: Origin,
    /// Variables of the shell or the debugger, which hide those of the class.
    pub variables: Vec<(Symbol, BindingId)>,
    /// For code that the running program has compiled.
    pub fragment: Option<Box<FragmentSource>>,
    /// The object for each of its literals, or [`Value::UNBOUND`] until that is first needed.
    pub literal_objects: Box<[Cell<Value>]>,
    /// The identities that its methods were given. One that was freed may now be another's.
    pub(super) method_ids: RefCell<Vec<MethodId>>,
}

impl Module {
    /// The selector or variable name at `index` in the literal table.
    pub fn name(&self, index: u16) -> &str {
        match &self.code.literals[usize::from(index)] {
            Literal::String(name) | Literal::Symbol(name) => name,
            _ => "",
        }
    }
}

/// A place in the table of methods, which is used again once its method is freed. To keep one over
/// a run of Smalltalk code, see [`Runtime::hold_method`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MethodId(pub u32);

#[derive(Clone)]
pub struct Method {
    pub selector: Symbol,
    pub holder: ClassId,
    pub primitive: Option<&'static Primitive>,
    pub module: Rc<Module>,
    /// Its place among the module's methods.
    pub index: usize,
    /// How many methods were made before it.
    pub serial: u64,
    /// The fields that its bytecode numbers: those that its class had then.
    pub fields: Rc<[String]>,
}

impl Method {
    pub fn code(&self) -> &bytecode::Method {
        &self.module.code.methods[self.index]
    }

    pub fn body(&self, block: Option<u16>) -> &Body {
        block.map_or(&self.code().body, |block| &self.code().blocks[usize::from(block)])
    }

    /// Whether there is code to run: always, but for a primitive without a fallback.
    pub fn has_body(&self) -> bool {
        !self.code().body.code.is_empty()
    }
}

/// A method's own body, or one of its blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FunctionId {
    pub method: MethodId,
    pub block: Option<u16>,
}

impl From<MethodId> for FunctionId {
    fn from(method: MethodId) -> Self {
        Self { method, block: None }
    }
}

impl Runtime {
    pub fn body(&self, function: FunctionId) -> &Body {
        self.method(function.method).body(function.block)
    }

    /// `Class>>selector`, or `Class>>selector-block0`; a class method is named after the class too.
    pub fn function_name(&self, function: FunctionId) -> String {
        let method = self.method(function.method);
        let holder = self.class(method.holder).instance_side.unwrap_or(method.holder);
        let block = function.block.map(|index| format!("-block{index}")).unwrap_or_default();
        format!("{}>>{}{block}", self.class(holder).name, self.name(method.selector))
    }

    /// The one object for an entry of a module's literal table.
    pub fn literal(&mut self, module: &Module, index: u16) -> Result<Value, OutOfMemory> {
        let slot = &module.literal_objects[usize::from(index)];
        if slot.get() == Value::UNBOUND {
            slot.set(self.make_literal(&module.code.literals[usize::from(index)])?);
        }
        Ok(slot.get())
    }

    fn make_literal(&mut self, literal: &Literal) -> Result<Value, OutOfMemory> {
        let value = match literal {
            Literal::String(text) => self.heap.new_string(text)?,
            Literal::Symbol(name) => self.new_symbol(name)?,
            Literal::Integer(number) => self.heap.new_integer(number)?,
            Literal::Float(number) => Value::float(*number),
            Literal::Double(number) => Value::double(*number),
            Literal::Character(character) => Value::character(*character),
            Literal::Boolean(truth) => Value::boolean(*truth),
            Literal::Nil => Value::NIL,
            Literal::Bytes(bytes) => self.heap.new_indexed(ClassId::BYTE_ARRAY, bytes)?,
            Literal::Array(elements) => {
                let elements: Result<Vec<Value>, _> = elements
                    .iter()
                    .map(|element| match element {
                        Literal::String(text) if self.dialect.nested_strings_are_writable => {
                            self.heap.new_string(text)
                        }
                        _ => self.make_literal(element),
                    })
                    .collect();
                self.heap.new_array(&elements?)?
            }
        };
        if self.dialect.literals_are_read_only {
            self.heap.make_read_only(value);
        }
        Ok(value)
    }
}
