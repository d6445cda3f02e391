//! The crate's public API, as a program that embeds the VM uses it.

use std::cell::RefCell;
use std::rc::Rc;
use std::thread;
use stvm::{Config, Dialect, Error, Script, Vm};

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

/// A VM of each dialect, in each mode.
fn all_vms() -> impl Iterator<Item = Vm> {
    [Dialect::Course, Dialect::Gnu].into_iter().flat_map(|dialect| {
        let config = Config::default().capture_output(true).dialect(dialect);
        let hot = config.clone().optimise_after(2);
        [config.plain(true), hot.clone(), hot.gc_stress(true)].map(Vm::new)
    })
}

#[test]
fn a_rust_method_keeps_state_and_can_be_replaced_under_hot_code() {
    for mut vm in all_vms() {
        let mut total = 0;
        vm.define_method("Integer", "tally", move |call, receiver, _| {
            total += call.as_integer(receiver).ok_or("too large")?;
            Ok(call.integer(total))
        })
        .unwrap();
        vm.evaluate("sum := [(1 to: 40) inject: 0 into: [:last :each | each tally]]").unwrap();
        assert_eq!(shown(&mut vm, "sum value"), "820");
        assert_eq!(shown(&mut vm, "sum value"), "1640");
        vm.define_method("Integer", "tally", |_, receiver, _| Ok(receiver.clone())).unwrap();
        assert_eq!(shown(&mut vm, "sum value"), "40");
    }
}

#[test]
fn a_rust_class_method_takes_and_makes_texts_and_arrays() {
    for mut vm in all_vms() {
        vm.define_class_method("Object", "shout:with:", |call, _, arguments| {
            let mut elements = call.as_array(&arguments[1]).ok_or("not an Array")?;
            let text = call.as_string(&arguments[0]).ok_or("not a String")?;
            elements.push(call.string(&text.to_uppercase())?);
            call.array(&elements)
        })
        .unwrap();
        assert_eq!(shown(&mut vm, "(Set shout: 'né' with: #(1 2)) at: 3"), "NÉ");
        assert!(vm.evaluate("Object new shout: 'a' with: #()").is_err());
    }
}

#[test]
fn a_rust_methods_errors_and_panics_are_caught_in_smalltalk() {
    for mut vm in all_vms() {
        let foreign = self::vm().integer(1);
        vm.define_method("Object", "fail:", move |call, _, arguments| {
            match call.as_integer(&arguments[0]) {
                Some(1) => Err("refusé".into()),
                Some(2) => panic!("broken"),
                _ => Ok(foreign.clone()),
            }
        })
        .unwrap();
        for (how, text) in [(1, "refusé"), (2, "panicked: broken"), (3, "another Vm")] {
            let code = format!("[nil fail: {how}] on: Error do: [:error | error messageText]");
            assert!(shown(&mut vm, &code).ends_with(text), "{how}");
        }
        let Err(Error::Runtime(error)) = vm.evaluate("nil fail: 1") else { panic!("no error") };
        assert_eq!(error.message(), "refusé");
        for (class, selector) in
            [("Nothing", "f"), ("Object", "a b"), ("Object", "a:b"), ("Object", "")]
        {
            let defined = vm.define_method(class, selector, |call, _, _| Ok(call.nil()));
            assert!(matches!(defined, Err(Error::Compile(_))), "{class} {selector}");
        }
    }
}

#[test]
fn a_rust_method_can_keep_a_block_for_later() {
    for mut vm in all_vms() {
        let kept = Rc::new(RefCell::new(None));
        let slot = kept.clone();
        vm.define_method("Object", "<<", move |call, _, arguments| {
            *slot.borrow_mut() = Some(arguments[0].clone());
            Ok(call.boolean(true))
        })
        .unwrap();
        vm.evaluate("nil << ([:n | [n * 2]] value: 21). 9 timesRepeat: [Array new: 9]").unwrap();
        let answer = vm.send(&kept.take().unwrap(), "value", &[]).unwrap();
        assert_eq!(vm.as_integer(&answer), Some(42));
    }
}

#[test]
fn a_rust_method_in_an_image_fails_until_it_is_defined_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("host.image");
    let define =
        |vm: &mut Vm| vm.define_method("Object", "seven", |call, _, _| Ok(call.integer(7)));
    let mut vm = vm();
    define(&mut vm).unwrap();
    vm.evaluate(&format!("Smalltalk snapshot: '{}'", path.display())).unwrap();
    let mut vm = Vm::from_image(Config::default(), &path).unwrap();
    let error = vm.evaluate("nil seven").unwrap_err().to_string();
    assert!(error.starts_with("Error: the host program has not defined Object>>seven"), "{error}");
    define(&mut vm).unwrap();
    assert_eq!(shown(&mut vm, "nil seven"), "7");
}

#[test]
fn gnu_variables_outlast_a_file_that_fails() {
    let mut vm = Vm::new(Config::default().dialect(Dialect::Gnu));
    vm.evaluate("half := 1 / 2").unwrap();
    let Err(Error::Compile(error)) = vm.load("é.st", "'é' size. 3 + )") else {
        panic!("no error")
    };
    assert_eq!((error.file(), error.line(), error.column()), ("é.st", 1, 15));
    assert_eq!(shown(&mut vm, "half"), "1/2");
}
