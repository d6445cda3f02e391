//! Sends and returns.
//!
//! A send's operands are its result, its base, and the registers that its first `COPIES` operands
//! are copied from. Every handler copies first, so that slow paths find the operands in place.

use super::{Source, effect, slow};
use crate::heap::Object;
use crate::interpreter::code::arena::Unowned;
use crate::interpreter::frames::blocks;
use crate::interpreter::handlers::dispatch::{Cpu, handler};
use crate::interpreter::sends::cache::{Site, Target};
use crate::interpreter::tiers::Routine;
use crate::runtime::{Action, Control, NativeFn};
use crate::value::Value;

/// Answers the receiver.
#[inline(always)]
fn copy_operands<const COPIES: usize>(cpu: Cpu) -> Value {
    let operands = &cpu.instruction().operands;
    // All are read before any is written: one operand's source may be another's place.
    let values: [Value; COPIES] = std::array::from_fn(|index| cpu.register(operands[2 + index]));
    let callee = callee_frame(cpu);
    for (index, value) in (0..).zip(values) {
        callee.set_register(index, value);
    }
    if COPIES == 0 { callee.register(0) } else { values[0] }
}

#[inline(always)]
fn callee_frame(cpu: Cpu) -> Cpu {
    cpu.at(crate::interpreter::frames::stack::Cursor {
        fp: cpu.slot(cpu.instruction().base()),
        ..*cpu
    })
}

/// The receiver, if it is of the cached class or need not be checked.
#[inline(always)]
fn checked_receiver<const COPIES: usize, const CHECKS: bool>(cpu: Cpu) -> Option<Value> {
    let receiver = copy_operands::<COPIES>(cpu);
    (!CHECKS || receiver.class() == cpu.instruction().cached_class()).then_some(receiver)
}

#[inline(always)]
fn enter(cpu: Cpu, routine: Unowned<Routine>) {
    let fp = callee_frame(cpu).fp;
    if cpu.charge(fp) >= cpu.machine().runtime.heap.signals.frame_limit() {
        return cpu.defer(slow::send);
    }
    cpu.go(cpu.call(fp, routine.entry.get()))
}

#[inline(always)]
fn enter_block(cpu: Cpu, block: Value) {
    // SAFETY: the cache has checked that the receiver's class is a block's.
    enter(cpu, unsafe { blocks::routine_of(block) })
}

effect! {
    /// A monomorphic send to the routine in its constant.
    Call<; const COPIES: usize, const CHECKS: bool>(cpu) {
        match checked_receiver::<COPIES, CHECKS>(cpu) {
            Some(_) => enter(cpu, cpu.instruction().routine()),
            None => cpu.defer(slow::send),
        }
    }
}

effect! {
    /// `value` and its kin, sent to blocks that take that many arguments.
    CallBlock<; const COPIES: usize>(cpu) {
        let block = copy_operands::<COPIES>(cpu);
        match super::branches::instance(block, cpu.instruction().cached_class()) {
            Some(_) => enter_block(cpu, block),
            None => cpu.defer(slow::send),
        }
    }
}

#[inline(always)]
fn run_native(cpu: Cpu, native: NativeFn) {
    let instruction = cpu.instruction();
    match native(
        &mut cpu.machine().runtime,
        cpu.registers(instruction.base(), instruction.operand_count()),
    ) {
        Ok(result) if cpu.machine().runtime.heap.signals.frame_limit() == 0 => {
            cpu.set_register(instruction.base(), result);
            cpu.defer(slow::poll_after_native)
        }
        Ok(result) => cpu.go(cpu.answered(result)),
        Err(diversion) => {
            // The slow path always takes it, so there is never an old one to drop.
            std::mem::forget(cpu.machine().pending_diversion.replace(diversion));
            cpu.defer(slow::diverted)
        }
    }
}

handler!(
    /// A monomorphic send to the native function in its constant.
    call_primitive[const COPIES: usize, const CHECKS: bool] |cpu| match checked_receiver::<COPIES, CHECKS>(cpu) {
        // SAFETY: the cache that chose this handler put such a function there.
        Some(_) => run_native(cpu, unsafe { std::mem::transmute::<usize, NativeFn>(cpu.instruction().constant.get() as usize) }),
        None => cpu.defer(slow::send),
    }
);

handler!(
    /// Apart from `perform`, so that the other targets do not pay for saving registers.
    call_pending_primitive |cpu| match cpu.machine().pending_target {
        Target::Native(native, _) => run_native(cpu, native),
        Target::Perform(..) => cpu.defer(perform_selector),
        Target::Control(_) => cpu.defer(push_mark),
        _ => cpu.defer(slow::perform),
    }
);

handler!(
    /// The one primitive on frames that is hot: every `on:do:` and `ensure:` runs it.
    push_mark |cpu| {
        let (machine, callee) = (cpu.machine(), callee_frame(cpu));
        if let Target::Control(method) = machine.pending_target
            && let Some(primitive) = machine.runtime.method(method).primitive
            && let Action::Control(Control::PushMark { is_cleanup }) = primitive.action
        {
            machine.push_mark(*cpu, callee.register(1), is_cleanup);
            return cpu.go(cpu.answered(callee.register(0)));
        }
        cpu.defer(slow::perform)
    }
);

handler!(
    /// `perform:`. Slow paths would take the send for the instruction's own, so it only goes ahead
    /// with a target that cannot need one.
    perform_selector |cpu| {
        let (machine, callee) = (cpu.machine(), callee_frame(cpu));
        let (receiver, count) = (callee.register(0), cpu.instruction().operand_count());
        let target = (count > 1).then(|| machine.runtime.interned(callee.register(1))).flatten()
            .filter(|&selector| machine.runtime.arity(selector) == count - 2)
            .and_then(|selector| machine.global_cache.find(receiver.class(), selector));
        match target {
            Some(&Target::Call(routine)) if cpu.charge(callee.fp) < machine.runtime.heap.signals.frame_limit() => {
                (2..count as u16).for_each(|index| callee.set_register(index - 1, callee.register(index)));
                cpu.go(cpu.call(callee.fp, routine.entry.get()))
            }
            Some(target @ (Target::Read(_) | Target::Constant(_) | Target::Receiver)) => perform(cpu, target, receiver),
            _ => cpu.defer(slow::perform),
        }
    }
);

#[inline(always)]
fn perform(cpu: Cpu, target: &Target, receiver: Value) {
    if let Target::Call(routine) = *target {
        return enter(cpu, routine);
    }
    // SAFETY: a target reads or writes only a field that the class it is cached for has.
    let field = |index: u16| unsafe { &mut *Object::of(receiver).slot(index.into()) };
    let result = match *target {
        Target::Block => return enter_block(cpu, receiver),
        Target::Read(index) => *field(index),
        Target::Write(index) => {
            *field(index) = callee_frame(cpu).register(1);
            receiver
        }
        Target::Constant(value) => value,
        Target::Receiver => receiver,
        _ => {
            cpu.machine().pending_target = *target;
            return cpu.defer(call_pending_primitive);
        }
    };
    cpu.go(cpu.answered(result))
}

#[inline(always)]
fn site(cpu: Cpu) -> Unowned<Site> {
    // SAFETY: the cache that chose this handler put its site there.
    unsafe { Unowned::from_bits(cpu.instruction().constant.get()) }
}

effect! {
    /// Searches its site's cache. In general code it also notes the first argument's kind.
    Polymorphic<; const COPIES: usize, const RECORDS: bool>(cpu) {
        let (receiver, site) = (copy_operands::<COPIES>(cpu), site(cpu));
        if RECORDS {
            site.record_argument(callee_frame(cpu).register(1));
        }
        match site.find(receiver.class()) {
            Some(target) => perform(cpu, target, receiver),
            None => cpu.defer(slow::send),
        }
    }
}

effect! {
    Megamorphic<; const COPIES: usize>(cpu) {
        let receiver = copy_operands::<COPIES>(cpu);
        match cpu.machine().global_cache.find(receiver.class(), site(cpu).selector) {
            Some(target) => perform(cpu, target, receiver),
            None => cpu.defer(slow::send),
        }
    }
}

effect! {
    Return<From: Source>(cpu) { cpu.go(cpu.caller().answered(From::read(cpu, 0))) }
}
