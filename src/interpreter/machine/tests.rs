use crate::value::Value;
use crate::{Config, Vm};

#[test]
fn a_block_runs_only_once_it_has_been_filled_in_and_is_filled_in_only_once() {
    let mut vm = Vm::new(Config::default());
    vm.load("box.st", "class Box [ | n | initialize [ n := 7 ] reader [ ^[n] ] ]").unwrap();
    let original = vm.evaluate("Box new reader").unwrap();
    let original = vm.value(&original);
    let function = vm.machine.block_function(original).unwrap();
    let captured = vm.machine.captured_by(original).unwrap();
    let _receiver = vm.handle(captured[0]);

    let block = vm.machine.new_block(function).unwrap();
    let handle = vm.handle(block);
    assert!(vm.send(&handle, "value", &[]).is_err());
    assert_eq!(vm.machine.set_captured(block, &[]), None);

    assert_eq!(vm.machine.set_captured(block, &captured), Some(()));
    let answer = vm.send(&handle, "value", &[]).unwrap();
    assert_eq!(vm.as_integer(&answer), Some(7));
    assert_eq!(vm.machine.set_captured(block, &captured), None);

    // `become:` can give a block a `self` that lacks the field, so reading it is checked.
    let stray = vm.machine.new_block(function).unwrap();
    let handle = vm.handle(stray);
    assert_eq!(vm.machine.set_captured(stray, &[Value::NIL]), Some(()));
    assert!(vm.send(&handle, "value", &[]).is_err());
}
