//! Images that another release might write, and those that no VM would. tests/suite/images.rs has
//! the ordinary ones.

use super::{Config, Vm};
use crate::fuzzing;
use crate::image::format::{
    Activation, Catalogue, Code, Compiled, Elements, Fiber, Object, Part, Preface, Root, Slot, put,
    take,
};
use crate::image::{file, restore, save};
use crate::interpreter::Preempted;

/// A body's records, to be tampered with.
struct Records {
    preface: Preface,
    catalogue: Catalogue,
    objects: Vec<Object<'static>>,
    slots: Vec<Slot>,
}

impl Records {
    /// Of the image that is saved once the shell has run `source`.
    fn of(source: &str) -> Self {
        Self::saved_by(Config::default(), source)
    }

    fn saved_by(config: Config, source: &str) -> Self {
        let mut vm = Vm::new(config);
        vm.evaluate(source).unwrap();
        let mut body: &[u8] = save(&mut vm.machine).ok().unwrap().leak();
        let preface = take(&mut body).unwrap();
        let catalogue: Catalogue = take(&mut body).unwrap();
        let objects = (0..catalogue.object_count).map(|_| take(&mut body).unwrap()).collect();
        let slots = std::iter::from_fn(|| take(&mut body).ok()).collect();
        Self { preface, catalogue, objects, slots }
    }

    fn part(&mut self, class: &str) -> &mut Part {
        let is_it = |part: &&mut Part| match part {
            Part::LibraryClass { name, .. } => name == class,
            Part::Class { code: Code { object_file, .. }, .. }
            | Part::Compiled(Compiled { object_file, .. }) => {
                object_file.starts_with(&format!("{{\"name\":\"{class}\""))
            }
            Part::Methods { .. } => false,
        };
        self.catalogue.parts.iter_mut().find(is_it).unwrap()
    }

    fn edit_code(&mut self, class: &str, from: &str, to: &str) {
        let Part::Class { code, .. } = self.part(class) else { panic!("{class} has no code") };
        assert!(code.object_file.contains(from), "{}", code.object_file);
        code.object_file = code.object_file.replace(from, to);
    }

    /// Changes the methods that no class's definition holds.
    fn edit_methods(&mut self, from: &str, to: &str) {
        for part in &mut self.catalogue.parts {
            if let Part::Compiled(code) = part {
                code.object_file = code.object_file.replace(from, to);
            }
        }
    }

    fn fiber(&mut self) -> &mut Fiber {
        &mut self.preface.processes.as_mut().unwrap().fibers[0]
    }

    /// That of a method in the definition of `T`.
    fn frame(&mut self) -> &mut Activation {
        let is_t = |part: &Part| match part {
            Part::Class { code, .. } => code.object_file.contains("\"T\","),
            _ => false,
        };
        let part = self.catalogue.parts.iter().position(is_t).unwrap() as u32;
        self.fiber()
            .activations
            .iter_mut()
            .find(|it| it.part == part && it.block.is_none())
            .unwrap()
    }

    fn open(&self, config: Config) -> Result<Vm, String> {
        let mut body = Vec::new();
        put(&mut body, &self.preface);
        put(&mut body, &self.catalogue);
        self.objects.iter().for_each(|object| put(&mut body, object));
        self.slots.iter().for_each(|slot| put(&mut body, slot));
        let mut vm = Vm::new(config);
        restore(&mut vm.machine, &body).map_err(|refusal| refusal.to_string())?;
        Ok(vm)
    }

    fn answer(&self, code: &str) -> String {
        answer(&mut self.open(Config::default()).unwrap(), code)
    }
}

fn answer(vm: &mut Vm, code: &str) -> String {
    let result = vm.evaluate(code).unwrap();
    vm.display(&result).unwrap()
}

fn library_class(name: &str, fields: &[&str]) -> Part {
    Part::LibraryClass { name: name.into(), fields: fields.iter().map(|&it| it.into()).collect() }
}

#[track_caller]
fn assert_refused(source: &str, cause: &str, tamper: impl FnOnce(&mut Records)) {
    let mut records = Records::of(source);
    assert!(records.open(Config::default()).is_ok());
    tamper(&mut records);
    let refusal = records.open(Config::default()).err().expect("it is refused");
    assert!(refusal.contains(cause), "{refusal}");
}

/// `Old` stands in for an earlier Association, which had other fields in another order.
const EARLIER_LIBRARY: &str = "
    class Old [ | _value gone spare | ]
    class Pair : Old [ | own | fill [ _value := 1. own := 2 ] both [ ^[{_value. own}] ] ]
    pair := Pair new fill. pair instVarNamed: 'gone' put: 3. both := pair both";

#[test]
fn fields_are_matched_to_a_later_library_by_name() {
    let mut records = Records::of(EARLIER_LIBRARY);
    *records.part("Old") = library_class("Association", &["_value", "gone", "spare"]);
    records.catalogue.roots.retain(|(root, _)| !matches!(root, Root::Global(_)));
    let code = "{pair key. pair value. both value. (pair value: 5; both) value}";
    assert_eq!(records.answer(code), "{nil. 1. {1. 2}. {5. 2}}");
}

#[test]
fn what_a_later_library_lacks_is_named() {
    assert_refused(EARLIER_LIBRARY, "Pair>>fill uses the field _lost, which is gone", |it| {
        *it.part("Old") = library_class("Association", &["_lost", "_key", "_value"]);
    });
    assert_refused(EARLIER_LIBRARY, "there is no class Lost", |it| {
        *it.part("Old") = library_class("Lost", &[]);
    });
}

#[test]
fn a_library_block_runs_the_code_that_it_was_saved_with() {
    let mut records = Records::of("sorted := SortedCollection new");
    records.edit_methods("\"<=\"", "\">=\"");
    let code =
        "{sorted addAll: #(1 3 2); asArray. (SortedCollection new addAll: #(1 3 2); asArray)}";
    assert_eq!(records.answer(code), "{{3. 2. 1}. {1. 2. 3}}");
}

#[test]
fn blocks_survive_other_decisions_on_what_to_copy_and_share() {
    let source = "
        class T [ make [
            | unused fixed count |
            fixed := 5. count := 0.
            ^{[self. count := count + fixed]. [self. {fixed. count}]} ] ]
        blocks := T new make";
    let sharing_all = Config { is_observed: true, ..Config::default() };
    let configs = [Config::default(), sharing_all.clone()];
    for (saver, opener) in [(0, 1), (1, 0)] {
        let records = Records::saved_by(configs[saver].clone(), source);
        let mut vm = records.open(configs[opener].clone()).unwrap();
        assert_eq!(answer(&mut vm, "blocks first value; value. blocks last value"), "{5. 10}");
    }
    let records =
        Records::saved_by(sharing_all, "set := (#(1 2) collect: [:x | [0]]) asIdentitySet");
    assert_eq!(
        records.answer("set allSatisfy: [:it | (set like: it) == it and: [it value = 0]]"),
        "true"
    );
    assert_eq!(records.answer("set asArray first == set asArray last"), "false");
}

#[test]
fn keys_are_found_after_the_hash_functions_change() {
    let mut records = Records::of(
        "class Key [ | n | n: x [ n := x ] = other [ ^other isKindOf: Key ] hash [ ^n + 1111 ] ]
        class Touchy [ | n | n: x [ n := x ] hash [ ^n + 1 ] ]
        touchy := Touchy new n: 1.
        table := Dictionary new.
        table at: (Set with: (Key new n: 1)) put: 'nested'; at: touchy put: 'kept'.
        touchy n: nil",
    );
    // The operand of `push_int 1111`.
    records.edit_code("Key", "11,0,0,4,87", "11,0,0,5,88");
    let code = "{table at: (Set with: (Key new n: 1)) ifAbsent: ['lost']. table at: (touchy n: 1)}";
    assert_eq!(records.answer(code), "{lost. kept}");
    records.catalogue.fingerprint ^= 1;
    assert_eq!(records.answer(code), "{nested. kept}");
}

#[test]
fn only_the_vm_makes_its_own_kinds_of_object() {
    for class in ["Integer", "Symbol", "BlockDescriptor", "Class", "Metaclass", "Boolean", "Double"]
    {
        assert_refused(
            "x := Array new: 1",
            &format!("only the VM makes instances of {class}"),
            |it| {
                *it.part("Array") = library_class(class, &[]);
            },
        );
    }
    for class in ["String", "ByteArray", "WordArray", "Object"] {
        assert_refused("x := Array new: 1", &format!("of {class} has the wrong format"), |it| {
            *it.part("Array") = library_class(class, &[]);
        });
    }
    assert_refused("x := (WordArray new: 1) at: 1 put: 16rD800; yourself", "wrong format", |it| {
        *it.part("WordArray") = library_class("String", &[]);
    });
    assert_refused("x := Transcript", "there is no object Array", |it| {
        it.objects[0] = Object::LibraryGlobal { name: "Array", hash: 1 };
    });
}

#[test]
fn slots_are_checked() {
    let source = "x := Array new: 1";
    for (slot, cause) in [
        (Slot::Character(0xD800), "55296 is not a character"),
        (Slot::Character(0x11_0000), "is not a character"),
        (Slot::Object(1), "there is no object 1"),
        (Slot::Method(0), "there is no method object 0"),
        (Slot::Class(9), "there is no part 9"),
        (Slot::Metaclass(9), "there is no part 9"),
    ] {
        assert_refused(source, cause, |it| it.slots[0] = slot);
    }
    assert_refused(source, "bytes after the last slot", |it| it.slots.push(Slot::Nil));
    for root in [Root::Literal(0, 0), Root::SharedVariable(0, "X".into())] {
        assert_refused(source, "has no variables", |it| it.catalogue.roots.push((root, Slot::Nil)));
    }
    for root in [
        Root::Literal(1, 0),
        Root::ClassField(0, 0),
        Root::ClassField(1, 0),
        Root::CodeVariable(0),
        Root::SharedVariable(1, "X".into()),
    ] {
        assert_refused("class T [ ]", "no place", |it| it.catalogue.roots.push((root, Slot::Nil)));
    }
}

#[test]
fn no_nan_becomes_a_pointer() {
    let mut records = Records::of("x := Array new: 2");
    records.slots[0] = Slot::Double(f64::from_bits(0xFFFE_0000_0000_1000));
    records.slots[1] = Slot::Float(f32::from_bits(0xFFF0_0001));
    let code = "Smalltalk garbageCollect. x collect: [:each | (each + 1d0) className]";
    assert_eq!(records.answer(code), "{Double. Double}");
}

#[test]
fn sizes_are_checked_before_anything_is_allocated() {
    for length in [2, 1 << 27, u64::MAX] {
        assert_refused("x := Array new: 1", "more slots than it has bytes", |it| {
            let Object::Instance { elements, .. } = &mut it.objects[0] else { unreachable!() };
            *elements = Elements::Values(length);
        });
    }
    assert_refused("x := 1", "runs past the end", |it| it.catalogue.object_count = u32::MAX);
}

#[test]
fn blocks_are_checked() {
    let source = "class T [ | a | make [ | n | ^[a := n := 1] ] dead [ ^1 ] ] x := T new make";
    // The objects are the block, its self and its variable; the slots are theirs in turn.
    assert_refused(source, "used as a value", |it| it.slots[0] = Slot::Object(2));
    assert_refused(source, "used as a value", |it| it.slots[2] = Slot::Object(2));
    assert_refused(source, "used as a value", |it| it.slots[3] = Slot::Object(2));
    assert_refused(source, "used as a value", |it| it.catalogue.roots[0].1 = Slot::Object(2));
    // An object may become anything under its blocks, which then check each use of a field.
    let mut stray = Records::of(source);
    stray.slots[0] = Slot::Integer(3);
    assert!(
        stray.answer("x on: Error do: [:error | error messageText]").contains("has no field 1")
    );
    assert_refused(source, "no block 1", |it| it.catalogue.blocks[0].block = 1);
    assert_refused(source, "no block 0", |it| it.catalogue.blocks[0].method = 1);
    assert_refused(source, "no method 2", |it| it.catalogue.blocks[0].method = 2);
    assert_refused(source, "no block code 0", |it| it.catalogue.blocks.clear());
    assert_refused(source, "in code that cannot run", |it| {
        it.edit_code("T", "[27,0,0,29,20,2,29]", "[2,29,20,27,0,0,29]");
    });
}

#[test]
fn code_is_verified() {
    let source = "class T [ | a | get [ ^a ] ] T extend [ set [ a := 0 ] ]";
    assert_refused(source, "invalid bytecode in T>>get at offset 0000: field 1", |it| {
        it.edit_code("T", "[13,0,0,", "[13,0,1,");
    });
    assert_refused(source, "invalid bytecode in T>>set at offset 0005: field 0", |it| {
        let Some(Part::Compiled(code)) = it.catalogue.parts.last_mut() else { unreachable!() };
        code.fields[0].clear();
    });
    assert_refused(source, "there is no earlier part 1", |it| {
        let Part::Class { superclass, .. } = it.part("T") else { unreachable!() };
        *superclass = Some(1);
    });
    assert_refused(source, "malformed object file", |it| it.edit_code("T", "\"fields\"", "fields"));
}

/// The frame of `wait` has a home, a shared variable, and operands of each kind.
const WAITING: &str = "
    class S [ with: a and: b and: c [ ^{a. b value. c} ] ]
    class T : S [
        | field |
        wait [ | n | n := 1. Keep at: 1 put: [n := n + 1. ^n]. field := super with: 5 and: [n] \
        and: Gate wait. ^field ] ]
    Smalltalk at: #Gate put: Semaphore new; at: #Keep put: (Array new: 1).
    [answer := [T new wait] on: Error do: [:error | error messageText]] fork. Processor yield";
const WAKE: &str =
    "Gate signal. Processor yield. answer isString ifTrue: [answer] ifFalse: [answer first: 2]";

#[test]
fn frames_are_checked() {
    let refused = |cause, tamper: fn(&mut Activation)| {
        assert_refused(WAITING, cause, |it| tamper(it.frame()))
    };
    refused("waits at no instruction", |it| it.offset += 1);
    refused("waits at no instruction", |it| it.offset = u32::MAX);
    refused("that sends nothing", |it| (it.offset, it.operands) = (0, Vec::new()));
    refused("wrong number", |it| it.operands.push(Slot::Nil));
    refused("wrong number", |it| it.variables.clear());
    refused("in place of a block", |it| it.operands[2] = Slot::Integer(1));
    refused("used as a value", |it| it.operands[2] = it.variables[0]);
    refused("does not have its block", |it| it.block = Some(0));
    refused("there is no block 2", |it| it.block = Some(2));
    refused("is no loop", |it| (it.offset, it.is_between_passes) = (0, true));
    refused("cannot be made", |it| it.preempted = Some(Preempted::Pending(Vec::new())));
    refused("cannot be made", |it| {
        it.preempted = Some(Preempted::Sending(Slot::Nil, vec![Slot::Nil]))
    });
    assert_refused(WAITING, "not its own", |it| it.fiber().activations[0].home = it.frame().home);
    assert_refused(WAITING, "out of place", |it| it.fiber().marks[0].2 = 99);
    assert_refused(WAITING, "no fit object", |it| it.fiber().owner = Slot::Integer(1));
}

#[test]
fn a_frame_gets_what_its_code_takes_for_granted() {
    let mut records = Records::of(WAITING);
    records.frame().operands[..2].fill(Slot::Nil);
    assert_eq!(records.answer(WAKE), "{5. 1}");
    records.frame().subject = Slot::Integer(3);
    assert!(records.answer(WAKE).contains("has no field 1"));
}

#[test]
fn a_library_method_finishes_in_the_code_that_it_was_saved_with() {
    let mut records = Records::of(
        "Smalltalk at: #Gate put: Semaphore new. seen := 0.
        [1 to: 5 do: [:i | seen := seen + 1. i = 1 ifTrue: [Gate wait]]] fork. Processor yield",
    );
    let code = "Gate signal. Processor yield. 1 to: 5 do: [:i | seen := seen + 10]. seen";
    assert_eq!(records.answer(code), "55");
    for part in &mut records.catalogue.parts {
        match part {
            Part::Compiled(code) if code.object_file.contains("\"name\":\"to:do:\"") => {
                code.object_file = code.object_file.replace("\"<=\"", "\"<\"");
            }
            _ => {}
        }
    }
    assert_eq!(records.answer(code), "54");
}

#[test]
fn no_cut_and_no_changed_bit_passes_for_a_whole_image() {
    let image = [file::header(b"a body"), b"a body".into()].concat();
    assert_eq!(file::read(&image[..], 0).unwrap(), b"a body");
    for place in 0..image.len() {
        assert!(file::read(&image[..place], 0).is_err());
        for bit in 0..8 {
            let mut changed = image.clone();
            changed[place] ^= 1 << bit;
            assert!(file::read(&changed[..], 0).is_err(), "bit {bit} of byte {place}");
        }
    }
}

#[test]
fn the_fuzz_seed_opens_and_survives_changed_records() {
    let seed = include_bytes!("../../tools/.fuzz/seeds/image/small.image");
    let body = file::read(&seed[..], 0).unwrap();
    restore(&mut Vm::new(Config::default()).machine, &body).unwrap();
    // The frames come first, and the slots last.
    for place in (0..seed.len()).rev().take(150).chain((file::HEADER_BYTES..400).step_by(3)) {
        let mut changed = seed.to_vec();
        changed[place] ^= 1;
        fuzzing::image(&changed);
    }
}
