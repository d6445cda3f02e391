//! Picks the instance of a generic handler that fits an instruction's operands.

use super::code::Instruction;
use super::dispatch::{Fused, Handler, step};
use super::handlers::branches::{
    self, Branch, Compare, Guard, HasClass, Is, IsInstance, IsInteger, IsTrue, Question, Same,
    TextEqual,
};
use super::handlers::data::{
    At, AtPut, Fetch, LoadCell, LoadVariable, Move, New, NewArray, Nop, StoreCell, StoreVariable,
};
use super::handlers::numbers::{Compute, Doubles, Floats, Integers, Kind, Mixed, Sqrt};
use super::handlers::sends::{Call, CallBlock, Megamorphic, Polymorphic, Return, call_primitive};
use super::handlers::{F, K, R, slow};
use crate::lower::{Numbers, Op, Operand, Test};
use crate::runtime::{Arithmetic, Comparison};
use crate::value::ClassId;

/// How a jump or a branch was laid out.
#[derive(Clone, Copy, Default)]
pub struct Jump {
    pub when: bool,
    pub is_backward: bool,
}

/// Turns run-time values into types and constants, by a `match` with the body in every arm:
/// `with!(form A = operand, flag B = truth => body)`.
macro_rules! with {
    (=> $body:expr) => { $body };
    (, $($rest:tt)*) => { with!($($rest)*) };
    (form $name:ident = ($operand:expr) $($rest:tt)*) => {
        match $operand {
            Operand::Register(_) => { type $name = R; with!($($rest)*) }
            Operand::Field(..) => { type $name = F; with!($($rest)*) }
            Operand::Constant(_) => { type $name = K; with!($($rest)*) }
        }
    };
    (place $name:ident = ($operand:expr) $($rest:tt)*) => {
        match $operand {
            Operand::Register(_) => { type $name = R; with!($($rest)*) }
            Operand::Field(..) => { type $name = F; with!($($rest)*) }
            Operand::Constant(_) => unreachable!("the instruction takes no constant there"),
        }
    };
    (flag $name:ident = ($truth:expr) $($rest:tt)*) => {
        if $truth { const $name: bool = true; with!($($rest)*) } else { const $name: bool = false; with!($($rest)*) }
    };
    (number $name:ident in [$($number:literal)*] = ($value:expr) => $body:expr) => {
        match $value {
            $($number => { const $name: usize = $number; $body })*
            _ => unreachable!("the instruction has no such form"),
        }
    };
}

pub fn handler(op: &Op, jump: Jump) -> Handler {
    match *op {
        Op::Label(_) | Op::Nop => step::<Nop>,
        Op::Move { to, from } => {
            with!(place To = (to), form From = (from) => step::<Move<To, From>>)
        }
        Op::LoadVariable { .. } => step::<LoadVariable>,
        Op::StoreVariable { from, .. } => with!(form From = (from) => step::<StoreVariable<From>>),
        Op::LoadCell { .. } => step::<LoadCell>,
        Op::StoreCell { from, .. } => with!(form From = (from) => step::<StoreCell<From>>),
        Op::MakeArray { .. } => slow::make_array,
        Op::MakeBlock(_) => slow::make_block,
        Op::Close { .. } => slow::close,
        Op::Guard { value, class: ClassId::INTEGER } => {
            with!(place A = (value) => step::<Guard<IsInteger<A>>>)
        }
        Op::Guard { value, class } if class.is_tagged() => {
            with!(place A = (value) => step::<Guard<HasClass<A>>>)
        }
        Op::Guard { value, .. } => with!(place A = (value) => step::<Guard<IsInstance<A>>>),
        Op::GuardUniversal(_) => slow::guard_universal,
        Op::Fetch { object, .. } => with!(place From = (object) => step::<Fetch<From>>),
        Op::Arithmetic { operation, numbers, to, left, right } => {
            arithmetic(operation, numbers, [to, left, right])
        }
        Op::Sqrt { from, .. } => with!(place From = (from) => step::<Sqrt<From>>),
        Op::At { class: ClassId::ARRAY, object, index, .. } => {
            at::<{ ClassId::ARRAY.0 }>(object, index)
        }
        Op::At { class: ClassId::STRING, object, index, .. } => {
            at::<{ ClassId::STRING.0 }>(object, index)
        }
        Op::At { object, index, .. } => at::<{ ClassId::BYTE_ARRAY.0 }>(object, index),
        Op::AtPut { array, index, value } => {
            with!(place A = (array), form I = (index), form V = (value) => step::<AtPut<A, I, V>>)
        }
        Op::New { header, .. } => {
            let unrolled = if header.fields() <= 10 { header.fields() } else { 0 };
            with!(number FIELDS in [0 1 2 3 4 5 6 7 8 9 10] = (unrolled) => step::<New<FIELDS>>)
        }
        Op::NewArray { length, .. } => with!(form Length = (length) => step::<NewArray<Length>>),
        Op::Send(send) => call(send.copies(), true),
        Op::CountCall => step::<branches::CountCall>,
        Op::CountPass => step::<branches::CountPass>,
        Op::Observe => slow::observe,
        Op::Jump(_) => with!(flag BACK = (jump.is_backward) => step::<branches::Jump<BACK>>),
        Op::Branch { test, .. } => branch_on(test, jump),
        Op::Return(value) => with!(form From = (value) => step::<Return<From>>),
        Op::ReturnToHome { .. } => slow::return_to_home,
        Op::Trap => slow::fail,
    }
}

fn at<const CLASS: u16>(object: Operand, index: Operand) -> Handler {
    with!(place From = (object), form Index = (index) => step::<At<From, Index, CLASS>>)
}

fn arithmetic(operation: Arithmetic, numbers: Numbers, operands: [Operand; 3]) -> Handler {
    fn forms<N: Kind, const OPERATION: usize>([to, left, right]: [Operand; 3]) -> Handler {
        with!(place To = (to), form A = (left), form B = (right) => step::<Compute<N, To, A, B, OPERATION>>)
    }
    fn fractional<N: Kind>(operation: Arithmetic, operands: [Operand; 3]) -> Handler {
        with!(number OPERATION in [0 1 2 3 4] = (operation as usize) => forms::<N, OPERATION>(operands))
    }
    match numbers {
        Numbers::Integers => {
            with!(number OPERATION in [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14] = (operation as usize) => forms::<Integers, OPERATION>(operands))
        }
        Numbers::Doubles => fractional::<Doubles>(operation, operands),
        Numbers::Floats => fractional::<Floats>(operation, operands),
        Numbers::Mixed => fractional::<Mixed>(operation, operands),
    }
}

fn branch_on(test: Test, jump: Jump) -> Handler {
    fn branch<Q: Question>(jump: Jump) -> Handler {
        with!(flag WHEN = (jump.when), flag BACK = (jump.is_backward) => step::<Branch<Q, WHEN, BACK>>)
    }
    fn compare<N: Kind>(
        comparison: Comparison,
        left: Operand,
        right: Operand,
        jump: Jump,
    ) -> Handler {
        with!(place A = (left), form B = (right), flag BACK = (jump.is_backward), number COMPARISON in [0 1 2 3 4 5] = (jump.taken_on(comparison) as usize)
            => step::<Branch<Compare<N, A, B, COMPARISON>, true, BACK>>)
    }
    match test {
        Test::True(value) => with!(place A = (value) => branch::<IsTrue<A>>(jump)),
        Test::Is(value, _) => with!(place A = (value) => branch::<Is<A>>(jump)),
        Test::Class(value, class) if class.is_tagged() => {
            with!(place A = (value) => branch::<HasClass<A>>(jump))
        }
        Test::Class(value, _) => with!(place A = (value) => branch::<IsInstance<A>>(jump)),
        Test::Same(left, right) => {
            with!(place A = (left), form B = (right) => branch::<Same<A, B>>(jump))
        }
        Test::TextEqual(left, right) => {
            with!(place A = (left), form B = (right) => branch::<TextEqual<A, B>>(jump))
        }
        Test::Compare(comparison, Numbers::Integers, left, right) => {
            compare::<Integers>(comparison, left, right, jump)
        }
        Test::Compare(comparison, Numbers::Doubles, left, right) => {
            compare::<Doubles>(comparison, left, right, jump)
        }
        Test::Compare(comparison, Numbers::Floats, left, right) => {
            compare::<Floats>(comparison, left, right, jump)
        }
        Test::Compare(comparison, Numbers::Mixed, left, right) => {
            compare::<Mixed>(comparison, left, right, jump)
        }
    }
}

impl Jump {
    /// A comparison fails on NaN, so jumping when it is false is jumping when its opposite is true.
    fn taken_on(self, comparison: Comparison) -> Comparison {
        if self.when { comparison } else { comparison.negated() }
    }
}

pub fn call(copies: usize, checks: bool) -> Handler {
    with!(flag CHECKS = (checks), number COPIES in [0 1 2 3 4] = (copies) => step::<Call<COPIES, CHECKS>>)
}

pub fn call_block(copies: usize) -> Handler {
    with!(number COPIES in [0 1 2 3 4] = (copies) => step::<CallBlock<COPIES>>)
}

pub fn call_native(copies: usize, checks: bool) -> Handler {
    with!(flag CHECKS = (checks), number COPIES in [0 1 2 3 4] = (copies) => call_primitive::<COPIES, CHECKS>)
}

pub fn polymorphic(copies: usize, records: bool) -> Handler {
    with!(flag RECORDS = (records), number COPIES in [0 1 2 3 4] = (copies) => step::<Polymorphic<COPIES, RECORDS>>)
}

pub fn megamorphic(copies: usize) -> Handler {
    with!(number COPIES in [0 1 2 3 4] = (copies) => step::<Megamorphic<COPIES>>)
}

pub fn fuse(_shapes: &[(&Op, Jump)], _instructions: &[Instruction]) {
    let _ = step::<Fused<Nop, Nop>>;
}
