//! How Rust holds Smalltalk's objects, and converts them.

use crate::heap::{OutOfMemory, Signals};
use crate::interpreter::Machine;
use crate::value::Value;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;
use std::sync::Arc;

/// An object, kept alive for as long as the handle or a clone of it is. Giving it to another
/// [`Vm`](super::Vm) than its own panics.
#[derive(Clone)]
pub struct Handle {
    value: Rc<Cell<Value>>,
    /// Stands for the VM.
    owner: Arc<Signals>,
}

impl fmt::Debug for Handle {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Handle").field(&self.value.get()).finish()
    }
}

impl Handle {
    pub(super) fn new(machine: &mut Machine, value: Value) -> Self {
        Self { value: machine.keep(value), owner: machine.runtime.heap.signals.clone() }
    }

    pub(super) fn integer(machine: &mut Machine, number: i64) -> Self {
        let value = machine.runtime.heap.new_i128(number.into());
        Self::new(machine, value.expect("every heap has room for 64 bits"))
    }

    pub(super) fn string(machine: &mut Machine, text: &str) -> Result<Self, OutOfMemory> {
        let text = machine.runtime.dialect.imported(text);
        let value = machine.runtime.heap.new_string(&text)?;
        Ok(Self::new(machine, value))
    }

    pub(super) fn value(&self, machine: &Machine) -> Value {
        assert!(
            Arc::ptr_eq(&self.owner, &machine.runtime.heap.signals),
            "the handle belongs to another Vm"
        );
        self.value.get()
    }

    pub(super) fn as_integer(&self, machine: &Machine) -> Option<i64> {
        machine.runtime.heap.i128(self.value(machine))?.try_into().ok()
    }

    pub(super) fn as_double(&self, machine: &Machine) -> Option<f64> {
        let value = self.value(machine);
        value.as_double().or(value.as_float().map(f64::from))
    }

    pub(super) fn as_string(&self, machine: &Machine) -> Option<String> {
        let runtime = &machine.runtime;
        runtime.text(self.value(machine)).map(|text| runtime.dialect.exported(text))
    }
}
