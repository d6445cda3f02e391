//! Moves, variables, indexing and allocation.

use super::branches::instance;
use super::{Place, R, Source, or_fail, slow, step, wanted_class};
use crate::heap::{Format, Header, MAX_CELL_WORDS, Object, cell_words};
use crate::interpreter::blocks::Cell;
use crate::interpreter::dispatch::Cpu;
use crate::runtime::BindingId;
use crate::value::{ClassId, Value};

pub const ARRAY: Header = Header::new(ClassId::ARRAY, Format::Values, 0);

step! {
    Nop<>(cpu) { N::next(cpu) }
}

step! {
    Move<To: Place, From: Source>(cpu) {
        To::write(cpu, From::read(cpu, 1));
        N::next(cpu)
    }
}

step! {
    /// The class is in the third operand's register, and the field's index after it.
    Fetch<From: Source>(cpu) {
        let object = or_fail!(cpu, instance(From::read(cpu, 1), wanted_class(cpu)));
        // SAFETY: every instance of the class has this field.
        R::write(cpu, unsafe { *object.slot(cpu.instruction().operands[5].into()) });
        N::next(cpu)
    }
}

#[inline(always)]
fn binding(cpu: Cpu) -> BindingId {
    BindingId(cpu.instruction().detail.get() as u32)
}

step! {
    LoadVariable<>(cpu) {
        let value = cpu.machine().runtime.binding_value(binding(cpu));
        R::write(cpu, or_fail!(cpu, (value != Value::UNBOUND).then_some(value)));
        N::next(cpu)
    }
}

step! {
    StoreVariable<From: Source>(cpu) {
        cpu.machine().runtime.set_variable(binding(cpu), From::read(cpu, 1));
        N::next(cpu)
    }
}

/// The cell in the slot of the running block that the instruction's detail names.
#[inline(always)]
fn cell(cpu: Cpu) -> Cell {
    // SAFETY: the block's layout has a cell there.
    unsafe { Cell::of(cpu.field(0, cpu.instruction().detail.get() as u16)) }
}

step! {
    LoadCell<>(cpu) {
        R::write(cpu, cell(cpu).get());
        N::next(cpu)
    }
}

step! {
    StoreCell<From: Source>(cpu) {
        cell(cpu).set(From::read(cpu, 1));
        N::next(cpu)
    }
}

/// The address of an element of an indexed object that has no fields, if the index is in range.
#[inline(always)]
fn element<T>(object: Object, index: Value) -> Option<*mut T> {
    // SAFETY: such an object has its length first.
    let is_in_range = index.indexes(unsafe { *object.slot(0) });
    is_in_range.then(|| object.slot(1).cast::<T>().wrapping_add(index.address()).wrapping_sub(1))
}

step! {
    /// `CLASS` is Array, String or ByteArray.
    At<From: Source, Index: Source; const CLASS: u16>(cpu) {
        let object = or_fail!(cpu, instance(From::read(cpu, 1), ClassId(CLASS)));
        let index = or_fail!(cpu, Index::read_integer(cpu, 2));
        // SAFETY: the element is inside the object, and of the type that its class has.
        let value = unsafe {
            match ClassId(CLASS) {
                ClassId::ARRAY => element::<Value>(object, index).map(|element| *element),
                ClassId::STRING => element::<u32>(object, index).map(|code| Value::code_point(*code)),
                _ => element::<u8>(object, index).map(|byte| Value::count((*byte).into())),
            }
        };
        R::write(cpu, or_fail!(cpu, value));
        N::next(cpu)
    }
}

step! {
    AtPut<Array: Source, Index: Source, From: Source>(cpu) {
        let array = Array::read(cpu, 0);
        // SAFETY: the value is an object, read from a root or from a reachable object.
        let array = array.is_object().then(|| unsafe { Object::of(array) });
        let array = or_fail!(cpu, array.filter(|array| array.has_shape(ARRAY)));
        let index = or_fail!(cpu, Index::read_integer(cpu, 1));
        let element = or_fail!(cpu, element::<Value>(array, index));
        // SAFETY: the element is inside a writable Array.
        unsafe { *element = From::read(cpu, 2) };
        N::next(cpu)
    }
}

/// Writes nil to `count` slots, one at a time: for so few, a call to `memset` would cost more.
///
/// # Safety
/// The slots are inside an object.
#[inline(always)]
unsafe fn fill_with_nil(first: *mut Value, count: usize) {
    for index in 0..count {
        // SAFETY: as the caller promises.
        unsafe { first.add(index).write_volatile(Value::NIL) };
    }
}

step! {
    /// The header is the constant and the cell's size the detail. `FIELDS` is the number of fields,
    /// or 0 to look it up.
    New<; const FIELDS: usize>(cpu) {
        let header = Header::from_bits(cpu.instruction().constant.get());
        let (fields, words) = match FIELDS {
            0 => (header.fields(), cpu.instruction().detail.get() as usize),
            _ => (FIELDS, cell_words(1 + FIELDS)),
        };
        // SAFETY: the assembler gave a small cell size for this header, and the cell is filled in.
        unsafe {
            let Some(cell) = cpu.machine().runtime.heap.bump(words) else { return cpu.defer(slow::refill) };
            let object = Object::create(cell, header);
            fill_with_nil(object.slot(0), fields);
            R::write(cpu, object.value());
        }
        N::next(cpu)
    }
}

step! {
    NewArray<Length: Source>(cpu) {
        let length = or_fail!(cpu, Length::read_integer(cpu, 1));
        // SAFETY: a negative length reads as a huge one, so the cell is a small one; it is filled in.
        unsafe {
            let words = ARRAY.words(length.address());
            let cell = (words <= MAX_CELL_WORDS).then(|| cpu.machine().runtime.heap.bump(cell_words(words)));
            let Some(Some(cell)) = cell else {
                cpu.machine().pending_length = length.address();
                return cpu.defer(slow::new_large_array);
            };
            let array = Object::create(cell, ARRAY);
            *array.slot(0) = length;
            fill_with_nil(array.slot(1), length.address());
            R::write(cpu, array.value());
        }
        N::next(cpu)
    }
}
