//! The crate's public API, as a program that embeds the VM uses it.

use std::thread;
use stvm::{Config, Error, Script, Vm};

fn vm() -> Vm {
    Vm::new(Config::default().capture_output(true))
}

#[track_caller]
fn shown(vm: &mut Vm, text: &str) -> String {
    let value = vm.evaluate(text).unwrap();
    vm.display(&value).unwrap()
}

#[test]
fn values_cross_in_both_directions() {
    let mut vm = vm();
    for number in [0, -1, 1 << 47, i64::MIN, i64::MAX] {
        let integer = vm.integer(number);
        assert_eq!(vm.as_integer(&integer), Some(number));
        assert_eq!(vm.display(&integer).unwrap(), number.to_string());
    }
    let too_large = vm.evaluate("1 << 63").unwrap();
    assert_eq!(vm.as_integer(&too_large), None);

    // These bits would read as an object if they were kept.
    let nan = vm.double(f64::from_bits(u64::MAX));
    let is_nan = vm.send(&nan, "isNaN", &[]).unwrap();
    assert_eq!(vm.as_boolean(&is_nan), Some(true));

    let (text, half) = (vm.string("né 😀 ").unwrap(), vm.double(0.5));
    let joined = vm.send(&text, ",", &[&half]).unwrap();
    assert_eq!(vm.as_string(&joined).as_deref(), Some("né 😀 0.5"));
    assert_eq!((vm.as_double(&half), vm.as_double(&text)), (Some(0.5), None));
    assert_eq!((vm.as_string(&half), vm.as_boolean(&half)), (None, None));
}

#[test]
fn variables_globals_and_classes_last_between_calls() {
    let mut vm = vm();
    vm.load("a.st", "class A [ class seven [ ^7 ] ] Smalltalk at: #G put: 3").unwrap();
    vm.evaluate("x := A seven. twice := [x := x * 2]").unwrap();
    assert_eq!(shown(&mut vm, "twice value. x + G"), "17");
    let class = vm.global("A").unwrap();
    let seven = vm.send(&class, "seven", &[]).unwrap();
    assert_eq!(vm.as_integer(&seven), Some(7));
    assert!(vm.global("Absent").is_none());
}

#[test]
fn scripts_run_in_order_and_output_is_taken_once() {
    let mut vm = Vm::new(Config::default().capture_output(true).arguments(vec!["word".into()]));
    let last = Script::new("b.st", "Smalltalk arguments print. 9").answering_last_statement();
    let result = vm.run(&[Script::new("a.st", "1 print"), last]).unwrap();
    assert_eq!(vm.as_integer(&result), Some(9));
    assert_eq!([vm.take_output(), vm.take_output()], ["1\n{word}\n", ""]);
}

#[test]
fn the_vm_still_works_after_every_kind_of_failure() {
    let mut vm = Vm::new(Config::default().max_heap(4 << 20));
    for _ in 0..2 {
        assert!(matches!(vm.evaluate("1 +"), Err(Error::Compile(_))));
        assert!(matches!(vm.evaluate("Smalltalk exit: 3"), Err(Error::Exit(3))));
        for (text, kind) in [
            ("[1 / 0] ensure: [cleaned := true]", "ZeroDivide"),
            ("endless := [endless value]. endless value", "StackOverflow"),
            ("[| list | [list := {list}] repeat] value", "OutOfMemory"),
        ] {
            let error = vm.evaluate(text).unwrap_err();
            assert!(matches!(error, Error::Runtime(_)) && error.to_string().starts_with(kind));
        }
        let one = vm.integer(1);
        assert!(vm.send(&one, "+", &[]).is_err() && vm.send(&one, "fly", &[]).is_err());
        assert_eq!(shown(&mut vm, "{cleaned. 3 + 4}"), "{true. 7}");
    }
}

#[test]
fn a_handle_keeps_its_object_and_no_longer() {
    let mut vm = Vm::new(Config::default().max_heap(4 << 20));
    let kept = vm.evaluate("{'a', 'b'. 1 << 70}").unwrap();
    for _ in 0..20 {
        vm.evaluate("Array new: 100000").unwrap();
    }
    assert!(vm.stats().collections > 0);
    assert_eq!(vm.display(&kept).unwrap(), "{ab. 1180591620717411303424}");
}

#[test]
#[should_panic(expected = "belongs to another Vm")]
fn a_handle_is_refused_by_another_vm() {
    let text = vm().string("mine").unwrap();
    vm().as_string(&text);
}

#[test]
fn another_thread_can_interrupt_an_endless_loop() {
    let mut vm = vm();
    let interrupter = vm.interrupter();
    let other = thread::spawn(move || interrupter.interrupt());
    assert!(matches!(vm.evaluate("[true] whileTrue"), Err(Error::Interrupted(_))));
    other.join().unwrap();
    assert_eq!(shown(&mut vm, "3 + 4"), "7");
}

#[test]
fn code_loaded_later_reaches_code_that_is_already_optimised() {
    let mut vm = vm();
    let classes = "class A [
        one [ ^1 ]
        count: x [ | n | n := 0. 3000 timesRepeat: [x isNil ifFalse: [n := n + self one]]. ^n ] ]";
    vm.load("a.st", classes).unwrap();
    assert_eq!(shown(&mut vm, "A new count: 5"), "3000");
    assert!(vm.stats().optimisations > 0);
    vm.load("b.st", "A extend [ one [ ^2 ] ]").unwrap();
    assert_eq!(shown(&mut vm, "A new count: 5"), "6000");
    vm.load("c.st", "class Void [ isNil [ ^true ] ]").unwrap();
    assert_eq!(shown(&mut vm, "A new count: Void new"), "0");
}

#[test]
fn a_block_cannot_return_into_an_earlier_call() {
    let mut vm = vm();
    let block = vm.load("a.st", "^[^1]").unwrap();
    let error = vm.send(&block, "value", &[]).unwrap_err();
    assert!(error.to_string().starts_with("BlockCannotReturn"), "{error}");
}

#[test]
fn source_can_be_checked_and_listed_without_running() {
    assert!(stvm::check("a.st", "Smalltalk exit: 1").is_ok());
    let error = stvm::check("a.st", "\n  y := 1").unwrap_err().to_string();
    assert!(error.starts_with("a.st:2:3: error: unknown variable y"), "{error}");
    assert!(stvm::disassemble("a.st", "99", false).unwrap().contains("0000:  push_int       99"));
}
