//! Arithmetic.

use super::{Place, R, Source, or_fail, step};
use crate::interpreter::dispatch::Cpu;
use crate::runtime::{Arithmetic, Comparison};
use crate::value::Value;

/// What an instruction expects both of its operands to be.
pub trait Kind {
    fn compute<A: Source, B: Source>(cpu: Cpu, operation: Arithmetic) -> Option<Value>;
    fn compare<A: Source, B: Source>(cpu: Cpu, comparison: Comparison) -> Option<bool>;
}

pub struct Integers;
pub struct Doubles;
pub struct Floats;
pub struct Mixed;

impl Kind for Integers {
    #[inline(always)]
    fn compute<A: Source, B: Source>(cpu: Cpu, operation: Arithmetic) -> Option<Value> {
        operation.on_integers(A::read_integer(cpu, 1)?, B::read_integer(cpu, 2)?)
    }

    #[inline(always)]
    fn compare<A: Source, B: Source>(cpu: Cpu, comparison: Comparison) -> Option<bool> {
        Some(
            comparison.holds(
                A::read_integer(cpu, 0)?.small_order(),
                B::read_integer(cpu, 1)?.small_order(),
            ),
        )
    }
}

impl Kind for Doubles {
    #[inline(always)]
    fn compute<A: Source, B: Source>(cpu: Cpu, operation: Arithmetic) -> Option<Value> {
        let result = operation.on_doubles(A::read_double(cpu, 1), B::read_double(cpu, 2))?;
        (!result.is_nan()).then(|| Value::ordered_double(result))
    }

    #[inline(always)]
    fn compare<A: Source, B: Source>(cpu: Cpu, comparison: Comparison) -> Option<bool> {
        let (x, y) = (A::read_double(cpu, 0), B::read_double(cpu, 1));
        (!x.is_nan() && !y.is_nan()).then(|| comparison.holds(x, y))
    }
}

impl Kind for Floats {
    #[inline(always)]
    fn compute<A: Source, B: Source>(cpu: Cpu, operation: Arithmetic) -> Option<Value> {
        operation
            .on_floats(A::read(cpu, 1).as_float()?, B::read(cpu, 2).as_float()?)
            .map(Value::float)
    }

    #[inline(always)]
    fn compare<A: Source, B: Source>(cpu: Cpu, comparison: Comparison) -> Option<bool> {
        let (x, y) = (A::read(cpu, 0).as_float()?, B::read(cpu, 1).as_float()?);
        (!x.is_nan() && !y.is_nan()).then(|| comparison.holds(x, y))
    }
}

impl Kind for Mixed {
    #[inline(always)]
    fn compute<A: Source, B: Source>(cpu: Cpu, operation: Arithmetic) -> Option<Value> {
        operation.apply(A::read(cpu, 1), B::read(cpu, 2))
    }

    #[inline(always)]
    fn compare<A: Source, B: Source>(cpu: Cpu, comparison: Comparison) -> Option<bool> {
        comparison.apply(A::read(cpu, 0), B::read(cpu, 1))
    }
}

step! {
    Compute<Numbers: Kind, To: Place, A: Source, B: Source; const OPERATION: usize>(cpu) {
        To::write(cpu, or_fail!(cpu, Numbers::compute::<A, B>(cpu, Arithmetic::ALL[OPERATION])));
        N::next(cpu)
    }
}

step! {
    Sqrt<From: Source>(cpu) {
        let root = From::read_double(cpu, 1).sqrt();
        R::write(cpu, or_fail!(cpu, (!root.is_nan()).then(|| Value::ordered_double(root))));
        N::next(cpu)
    }
}
