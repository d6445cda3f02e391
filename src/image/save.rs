//! Writes an image's body: a breadth-first walk from the program's variables, which numbers each
//! object when it is first seen. It changes nothing on the heap.

use super::format::{Catalogue, Elements, Object, Root, Slot, put};
use super::hashes;
use super::save_code::CodeSaver;
use crate::heap::{Format, OutOfMemory, WORD};
use crate::interpreter::Machine;
use crate::runtime::{Origin, Runtime, Symbol};
use crate::value::{ClassId, Value};
use fxhash::FxHashMap;

/// No slot is longer, and no object's record is but for its elements.
const MAX_RECORD_BYTES: usize = 32;

struct Saver<'a> {
    machine: &'a mut Machine,
    code: CodeSaver,
    /// The library's globals that are not classes. The VM that opens the image has its own.
    library_objects: Vec<(Symbol, Value)>,
    /// In the order of their numbers.
    found: Vec<Value>,
    numbers: FxHashMap<usize, u32>,
    objects: Vec<u8>,
    slots: Vec<u8>,
}

pub fn save(machine: &mut Machine) -> Result<Vec<u8>, OutOfMemory> {
    let runtime = &mut machine.runtime;
    let mut code = CodeSaver::new(runtime);
    code.roots.extend(variables(runtime));
    let mut library_objects: Vec<_> = runtime.globals_of(Origin::Library).collect();
    library_objects.retain(|&(_, value)| runtime.as_class(value).is_none());
    let (found, numbers, objects, slots) = Default::default();
    let mut saver = Saver { machine, code, library_objects, found, numbers, objects, slots };

    // An object may bring in a class that has been defined again, and that class more roots.
    let (mut roots, mut saved) = (Vec::new(), 0);
    while !saver.code.roots.is_empty() {
        for (root, value) in std::mem::take(&mut saver.code.roots) {
            roots.push((root, saver.slot(value)?));
        }
        while let Some(&object) = saver.found.get(saved) {
            saver.object(object)?;
            saved += 1;
        }
    }

    let Saver { code, objects, slots, found, numbers, .. } = saver;
    drop((found, numbers));
    let catalogue = Catalogue {
        fingerprint: hashes::fingerprint(&mut machine.runtime)?,
        hash_sequence: *machine.runtime.heap.hash_sequence(),
        parts: code.parts,
        blocks: code.blocks,
        roots,
        object_count: saved as u32,
    };
    let mut body = Vec::new();
    put(&mut body, &catalogue);
    reserve(&mut body, objects.len() + slots.len())?;
    body.extend(objects);
    body.extend(slots);
    Ok(body)
}

/// The shell's variables and the program's globals, but for those it has only read from the library.
fn variables(runtime: &Runtime) -> Vec<(Root, Value)> {
    let library: FxHashMap<Symbol, Value> = runtime.globals_of(Origin::Library).collect();
    let name = |symbol: Symbol| runtime.name(symbol).to_string();
    let own = runtime.program_globals().filter(|(name, value)| library.get(name) != Some(value));
    let shell = runtime.workspace_variables().into_iter();
    own.map(|(global, value)| (Root::Global(name(global)), value))
        .chain(shell.map(|(it, id)| (Root::ShellVariable(name(it)), runtime.binding_value(id))))
        .collect()
}

/// An image is made in memory, where running out must be an error that a program can catch.
fn reserve<T>(vector: &mut Vec<T>, more: usize) -> Result<(), OutOfMemory> {
    vector.try_reserve(more).map_err(|_| OutOfMemory)
}

impl Saver<'_> {
    fn slot(&mut self, value: Value) -> Result<Slot, OutOfMemory> {
        let runtime = &mut self.machine.runtime;
        if !value.is_on_heap() {
            return Ok(immediate(value));
        }
        if let Some(class) = runtime.as_class(value) {
            return Ok(match runtime.class(class).instance_side {
                Some(class) => Slot::Metaclass(self.code.class(runtime, class)),
                None => Slot::Class(self.code.class(runtime, class)),
            });
        }
        let next = u32::try_from(self.found.len()).map_err(|_| OutOfMemory)?;
        self.numbers.try_reserve(1).map_err(|_| OutOfMemory)?;
        // The hasher needs low bits that vary, and those of an aligned address do not.
        let word = value.address() / WORD;
        let number = *self.numbers.entry(word ^ word >> 13).or_insert(next);
        if number == next {
            reserve(&mut self.found, 1)?;
            self.found.push(value);
        }
        Ok(Slot::Object(number))
    }

    fn put_slot(&mut self, value: Value) -> Result<(), OutOfMemory> {
        let slot = self.slot(value)?;
        reserve(&mut self.slots, MAX_RECORD_BYTES)?;
        put(&mut self.slots, &slot);
        Ok(())
    }

    fn object(&mut self, value: Value) -> Result<(), OutOfMemory> {
        reserve(&mut self.objects, MAX_RECORD_BYTES)?;
        let runtime = &self.machine.runtime;
        let hash = runtime.heap.assigned_hash(value);
        if let Some(function) = self.machine.block_function(value) {
            let code = self.code.block(self.machine, function);
            put(&mut self.objects, &Object::Block { code, hash });
            let captured = self.machine.captured_by(value).unwrap_or_default();
            captured.into_iter().try_for_each(|value| self.put_slot(value))?;
        } else if let Some(contents) = self.machine.cell_value(value) {
            put(&mut self.objects, &Object::Variable);
            self.put_slot(contents)?;
        } else if let Some(number) = runtime.heap.integer(value) {
            put(&mut self.objects, &Object::LargeInteger(&number.to_signed_bytes_le()));
        } else if value.class() == ClassId::SYMBOL {
            put(&mut self.objects, &Object::Symbol(&runtime.text(value).unwrap_or_default()));
        } else if let Some(&(name, _)) = self.library_objects.iter().find(|it| it.1 == value) {
            put(&mut self.objects, &Object::LibraryGlobal { name: runtime.name(name), hash });
        } else {
            self.instance(value, hash)?;
        }
        Ok(())
    }

    fn instance(&mut self, value: Value, hash: u32) -> Result<(), OutOfMemory> {
        let class = self.code.class(&mut self.machine.runtime, value.class());
        let runtime = &self.machine.runtime;
        let heap = &runtime.heap;
        let header = heap.header(value).expect("all that is closed to programs has its own record");
        let length = heap.length(value).unwrap_or(0);
        let (elements, most_bytes_each) = match header.format() {
            Format::Fixed => (Elements::None, 0),
            Format::Values => (Elements::Values(length as u64), 0),
            Format::Bytes => (Elements::Bytes(heap.elements(value).unwrap_or_default()), 1),
            Format::Words => (Elements::Words(heap.elements(value).unwrap_or_default().into()), 5),
            Format::Text => (Elements::Text(runtime.text(value).unwrap_or_default().into()), 4),
        };
        reserve(&mut self.objects, MAX_RECORD_BYTES + length * most_bytes_each)?;
        let is_read_only = header.is_read_only();
        put(&mut self.objects, &Object::Instance { class, hash, is_read_only, elements });

        for index in 0..header.fields() {
            self.put_slot(self.machine.runtime.heap.fields(value)[index])?;
        }
        for index in 0..if header.format() == Format::Values { length } else { 0 } {
            self.put_slot(self.machine.runtime.heap.elements(value).unwrap_or_default()[index])?;
        }
        Ok(())
    }
}

fn immediate(value: Value) -> Slot {
    (value.as_small().map(Slot::Integer))
        .or(value.as_boolean().map(Slot::Boolean))
        .or(value.as_character().map(|character| Slot::Character(character.into())))
        .or(value.as_float().map(Slot::Float))
        .or(value.as_double().map(Slot::Double))
        .unwrap_or(Slot::Nil)
}
