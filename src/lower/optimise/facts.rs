//! What is known about each register at one point of the main path: its class, and where else its
//! value can be found. That is what lets a guard or a move be left out.

use crate::lower::{Operand, Register};
use crate::value::{ClassId, Value};

#[derive(Clone, Copy, Default, PartialEq)]
struct Fact {
    /// Where else its value is: a constant, a field, or a register that is no copy itself.
    value: Option<Operand>,
    class: Option<ClassId>,
}

/// Indexed by register. Nothing is known of those beyond the end.
#[derive(Clone, Default)]
pub struct Facts(Vec<Fact>);

impl Facts {
    fn get(&self, register: Register) -> Fact {
        self.0.get(usize::from(register)).copied().unwrap_or_default()
    }

    fn get_mut(&mut self, register: Register) -> &mut Fact {
        if self.0.len() <= register.into() {
            self.0.resize(usize::from(register) + 1, Fact::default());
        }
        &mut self.0[usize::from(register)]
    }

    pub fn value(&self, register: Register) -> Option<Operand> {
        self.get(register).value
    }

    pub fn constant(&self, operand: Operand) -> Option<Value> {
        operand.as_register().map_or(Some(operand), |register| self.value(register))?.as_constant()
    }

    pub fn class(&self, operand: Operand) -> Option<ClassId> {
        self.constant(operand).map(Value::class).or_else(|| self.get(operand.as_register()?).class)
    }

    /// The register that this one is a copy of, or itself.
    pub fn original(&self, register: Register) -> Register {
        self.value(register).and_then(Operand::as_register).unwrap_or(register)
    }

    /// Forgets the values that `is_stale` picks.
    pub fn forget_values(&mut self, is_stale: impl Fn(Operand) -> bool) {
        for fact in &mut self.0 {
            fact.value = fact.value.filter(|&value| !is_stale(value));
        }
    }

    pub fn forget_value(&mut self, register: Register) {
        self.get_mut(register).value = None;
    }

    /// Forgets all about the registers that `is_written` picks.
    pub fn forget_registers(&mut self, is_written: impl Fn(Register) -> bool) {
        for (register, fact) in (0..).zip(&mut self.0) {
            if is_written(register) {
                *fact = Fact::default();
            } else if fact.value.and_then(Operand::source).is_some_and(&is_written) {
                fact.value = None;
            }
        }
    }

    /// Forgets the registers from `end` up, which are off the operand stack.
    pub fn truncate(&mut self, end: Register) {
        self.0.truncate(end.into());
    }

    /// Notes that a register has been written, which outdates what was known through it.
    pub fn assign(&mut self, register: Register, value: Option<Operand>, class: Option<ClassId>) {
        self.forget_values(|other| other.source() == Some(register));
        let value = value.filter(|value| value.source() != Some(register));
        *self.get_mut(register) = Fact { value, class };
    }

    /// Notes the class of a register and of all its copies.
    pub fn learn_class(&mut self, register: Register, class: ClassId) {
        let original = self.original(register);
        self.get_mut(original);
        for (other, fact) in (0..).zip(&mut self.0) {
            if other == original || fact.value == Some(Operand::Register(original)) {
                fact.class = Some(class);
                fact.value = class.sole_value().map(Operand::Constant).or(fact.value);
            }
        }
    }

    /// Keeps what also holds on another path to the same label.
    pub fn meet(&mut self, other: &Self) {
        self.0.truncate(other.0.len());
        for (fact, other) in self.0.iter_mut().zip(&other.0) {
            fact.value = fact.value.filter(|&value| other.value == Some(value));
            fact.class = fact.class.filter(|&class| other.class == Some(class));
        }
    }
}
