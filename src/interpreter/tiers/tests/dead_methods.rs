use crate::api::{Config, Vm};

fn config() -> Config {
    Config::default().capture_output(true)
}

#[track_caller]
fn shown(vm: &mut Vm, text: &str) -> String {
    let value = vm.evaluate(text).unwrap();
    vm.display(&value).unwrap()
}

/// The sizes of the tables that entries add to.
fn retained(vm: &Vm) -> [usize; 6] {
    let machine = &vm.machine;
    [
        machine.runtime.method_ids().map(|id| id.0 as usize).max().unwrap_or(0),
        machine.routines.all().count(),
        machine.codes.all().count(),
        machine.constant_blocks.len(),
        machine.feedback.by_source_site().len(),
        machine.runtime.heap.live_bytes(),
    ]
}

#[test]
fn entries_stay_in_constant_memory() {
    let entries = [
        "N + 1",
        "x := 'text N', #(N 'more' 100000000000000000000N) printString",
        "x := [N]. y := [:k | x value + k]. y value: 2",
        "| k | k := 0. 1 to: 30 do: [:i | k := k + N]. k",
        "[N / 0] on: ZeroDivide do: [:e | e return: N]",
        "N frobnicate",
        "N + + )",
        "Integer extend [ again [ ^[self + N] ] ] x := 3 again. x value",
        "Integer extend [ sound [ ^N ] unsound [ <primitive: Nothing> ] ]",
    ];
    for entry in entries {
        let mut vm = Vm::new(config().optimise_after(5));
        let mut peak_during = |numbers: std::ops::Range<u32>| {
            numbers.fold([0; 6], |peak, number| {
                let _ = vm.evaluate(&entry.replace('N', &number.to_string()));
                let now = if number % 8 == 0 { retained(&vm) } else { peak };
                std::array::from_fn(|table| peak[table].max(now[table]))
            })
        };
        let (early, late) = (peak_during(0..600), peak_during(600..2400));
        let is_constant = early.iter().zip(late).all(|(early, late)| late <= early + early / 4);
        assert!(is_constant, "{entry} retains {early:?}, then {late:?}");
    }
}

/// Leaves blocks and literals of its entries in variables, and replaces a method that made a block.
fn leave_things_behind(vm: &mut Vm) {
    for entry in [
        "class Maker [ block [ ^['first ', #(1 2) printString] ] other [ ^'other' ] ] 0",
        "constant := ['constant']",
        "counter := [:start | | n | n := start. [n := n + 1]] value: 10",
        "nested := [[['deep']]]",
        "literal := #(1 'two' #(3))",
        "Smalltalk at: #Global put: [:k | k * 2]",
        "Maker extend [ block [ ^['second'] ] spare [ ^'spare' ] last [ ^['last'] ] ]",
        "made := Maker new block. last := Maker new last",
        "Maker extend [ block [ ^['third'] ] spare [ ^'new spare' ] ]",
        "Maker extend [ spare [ ^'newest spare' ] ]",
    ] {
        vm.evaluate(entry).unwrap();
    }
}

fn check_things_left_behind(vm: &mut Vm, count: u32) {
    let all = "{constant value. counter value. nested value value value. literal. Global value: 4.
        made value. last value. Maker new block value. Maker new spare. Maker new other}";
    let expected = format!(
        "{{constant. {count}. deep. {{1. two. {{3}}}}. 8. second. last. \
         third. newest spare. other}}"
    );
    assert_eq!(shown(vm, all), expected);
}

fn churn(vm: &mut Vm, entries: u32) {
    for number in 0..entries {
        assert_eq!(shown(vm, &format!("['{number}'] value")), number.to_string());
    }
}

#[test]
fn what_an_entry_leaves_behind_keeps_working_also_in_an_image() {
    let folder = tempfile::tempdir().unwrap();
    let image = folder.path().join("session.image");
    for (config, entries) in
        [(config(), 600), (config().plain(true), 600), (config().gc_stress(true), 5)]
    {
        let mut vm = Vm::new(config.clone());
        churn(&mut vm, entries);
        leave_things_behind(&mut vm);
        let held = vm.evaluate("['held by the host']").unwrap();
        churn(&mut vm, entries);
        check_things_left_behind(&mut vm, 11);
        let answer = vm.send(&held, "value", &[]).unwrap();
        assert_eq!(vm.as_string(&answer).as_deref(), Some("held by the host"));

        vm.evaluate(&format!("Smalltalk snapshot: '{}'", image.display())).unwrap();
        let mut opened = Vm::from_image(config, &image).unwrap();
        churn(&mut opened, entries);
        check_things_left_behind(&mut opened, 12);
    }
}

#[test]
fn a_method_is_freed_when_its_last_block_goes() {
    let mut vm = Vm::new(config().gc_stress(true));
    let methods_after = |vm: &mut Vm, entry: &str| {
        vm.evaluate(entry).unwrap();
        vm.evaluate("nil").unwrap();
        let runtime = &vm.machine.runtime;
        runtime.method_ids().filter(|&id| !runtime.is_installed(id)).count()
    };
    let before = methods_after(&mut vm, "x := nil");
    assert_eq!(methods_after(&mut vm, "x := [1]"), before + 1);
    assert_eq!(methods_after(&mut vm, "x := [:previous | [previous]] value: x"), before + 2);
    assert_eq!(methods_after(&mut vm, "x := nil"), before);
}

#[test]
fn methods_keep_their_order_in_places_that_are_used_again() {
    let mut vm = Vm::new(config());
    churn(&mut vm, 600);
    vm.evaluate("class Row [ c [] a [] d [] b [] ]").unwrap();
    let runtime = &mut vm.machine.runtime;
    let class = runtime.class_named(crate::runtime::Origin::Program, "Row").unwrap().unwrap();
    let methods = runtime.own_methods(class).into_iter();
    let selectors: String =
        methods.map(|id| &**runtime.name(runtime.method(id).selector)).collect();
    assert_eq!(selectors, "cadb");
}

#[test]
fn the_literals_of_dead_entries_do_not_fill_the_heap() {
    let mut vm = Vm::new(config().max_heap(1 << 20));
    churn(&mut vm, 1);
    let large = format!("'{}' size", "x".repeat(150_000));
    for _ in 0..10 {
        assert_eq!(shown(&mut vm, &large), "150000");
        assert_eq!(shown(&mut vm, "(Array new: 75000) size"), "75000");
    }
}

#[test]
fn an_entry_is_given_only_the_variables_that_it_names() {
    let mut vm = Vm::new(config());
    for number in 0..100 {
        vm.evaluate(&format!("é_{number} := {number}")).unwrap();
    }
    let block = vm.evaluate("[é_7+é_42]").unwrap();
    let method = vm.machine.block_function(vm.value(&block)).unwrap().method;
    assert_eq!(vm.machine.runtime.method(method).module.variables.len(), 2);
    let sum = vm.send(&block, "value", &[]).unwrap();
    assert_eq!(vm.as_integer(&sum), Some(49));
}
