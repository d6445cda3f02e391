//! One malformed class for each check.

use crate::bytecode::Instruction::{self, *};
use crate::bytecode::limits::*;
use crate::bytecode::{Body, Class, ClassKind, Literal, Method, Program, Site, listing, verify};

fn body(instructions: &[Instruction]) -> Body {
    let mut code = Vec::new();
    instructions.iter().for_each(|instruction| instruction.encode(&mut code));
    Body { nlocals: 1, code, ..Body::default() }
}

/// A class `T` whose method `f` and blocks have one local each.
fn class(code: &[Instruction], blocks: &[&[Instruction]]) -> Class {
    let blocks = blocks.iter().map(|block| body(block)).collect();
    Class {
        name: "T".into(),
        literals: vec![Literal::String("size".into()), Literal::String("+".into()), Literal::Nil],
        methods: vec![Method {
            selector: "f".into(),
            body: body(code),
            blocks,
            ..Method::default()
        }],
        ..Class::default()
    }
}

/// Instances have two fields and the class object none.
fn fault(class: &Class) -> String {
    assert!(listing(&Program { classes: vec![class.clone()] }).starts_with("name:"));
    verify(class, 2, 0).unwrap_err().to_string().replace("invalid bytecode in ", "")
}

fn fault_after(change: impl FnOnce(&mut Class)) -> String {
    let mut class = class(&[PushField { index: 1 }, Return], &[]);
    change(&mut class);
    fault(&class)
}

#[test]
fn accepts_leftover_operands_and_unbalanced_dead_code() {
    let class = class(
        &[Nil, PushSelf, Dup, SendSuper { nargs: 0, selector: 0 }, Return, Pop, Pop, Pop, Pop],
        &[],
    );
    assert_eq!(verify(&class, 0, 0), Ok(()));
}

#[test]
fn operands_are_checked_in_live_and_dead_code() {
    for (instruction, message) in [
        (PushField { index: 2 }, "field 2 is out of range (there are 2)"),
        (StoreField { index: 2 }, "field 2 is out of range (there are 2)"),
        (PushLocal { scope: 0, index: 1 }, "local 1 is out of range (there are 1)"),
        (StoreLocal { scope: 1, index: 0 }, "scope 1 is out of range (there are 1)"),
        (PushLiteral { literal: 3 }, "literal 3 is out of range (there are 3)"),
        (PushGlobal { name: 2 }, "literal 2 is not a string"),
        (PushShared { name: 2 }, "literal 2 is not a string"),
        (StoreShared { name: 3 }, "literal 3 is out of range (there are 3)"),
        (Dbg { file: 3, location: 0 }, "literal 3 is out of range (there are 3)"),
        (Send { nargs: 0, selector: 2 }, "literal 2 is not a string"),
        (Send { nargs: 0, selector: 1 }, "nargs is 0, but '+' takes 1"),
        (SendSuper { nargs: 1, selector: 0 }, "nargs is 1, but 'size' takes 0"),
        (Block { index: 0 }, "block 0 is out of range (there are 0)"),
        (PushChar { code: 0xd800 }, "55296 is not a character"),
        (PushFloat { value: f32::NAN }, "push_float of NaN"),
        (BlockReturn, "block_return outside a block"),
    ] {
        let expected = format!("T>>f at offset 0002: {message}");
        assert_eq!(fault(&class(&[Nil, Nil, instruction, Return], &[])), expected);
        assert_eq!(fault(&class(&[Nil, Return, instruction], &[])), expected);
    }
}

#[test]
fn the_stack_is_checked() {
    for instruction in [
        Pop,
        Dup,
        Return,
        StoreField { index: 0 },
        PushArray { count: 1 },
        Send { nargs: 0, selector: 0 },
    ] {
        let name = instruction.name();
        let expected =
            format!("T>>f at offset 0000: stack underflow: {name} needs 1, and the stack holds 0");
        assert_eq!(fault(&class(&[instruction, Nil, Return], &[])), expected);
    }
    assert_eq!(
        fault(&class(&[Nil; MAX_FRAME_SLOTS], &[])),
        "T>>f at offset 29999: more than 30000 variables and operands"
    );
    assert_eq!(
        fault(&class(&[Nil, PushSelf, SendSuper { nargs: 1, selector: 1 }, Return], &[])),
        "T>>f at offset 0002: the receiver of send_super was not pushed by self"
    );
}

#[test]
fn code_must_decode_and_return() {
    let with_code = |code: &[u8]| fault_after(|class| class.methods[0].body.code = code.to_vec());
    assert_eq!(with_code(&[1, 29, 99]), "T>>f at offset 0002: unknown opcode 99");
    assert_eq!(with_code(&[1, 11, 0, 0]), "T>>f at offset 0001: push_int is cut short");
    assert_eq!(with_code(&[1]), "T>>f at offset 0001: the code ends without return");
    assert_eq!(with_code(&[]), "T>>f at offset 0000: the code ends without return");
}

#[test]
fn blocks_form_a_tree() {
    let (first, second) = (Block { index: 0 }, Block { index: 1 });
    let leaf: &[Instruction] = &[Nil, BlockReturn];
    for (class, expected) in [
        (
            class(&[first, first, Return], &[leaf]),
            "T>>f at offset 0003: block 0 is named by a second block instruction",
        ),
        (
            class(&[first, Return], &[&[first, BlockReturn]]),
            "T>>f-block0 at offset 0000: block 0 is named by a second block instruction",
        ),
        (
            class(&[Nil, Return], &[&[second, BlockReturn], &[first, BlockReturn]]),
            "T>>f-block0: no block instruction of the method leads to this block",
        ),
        (
            class(&[first, Return], &[&[]]),
            "T>>f-block0 at offset 0000: the code ends without block_return",
        ),
        (
            class(&[first, Return], &[&[PushLocal { scope: 2, index: 0 }]]),
            "T>>f-block0 at offset 0000: scope 2 is out of range (there are 2)",
        ),
    ] {
        assert_eq!(fault(&class), expected);
    }
    let mut deep = class(&[first, Return], &[]);
    deep.methods[0].blocks =
        (1..=1000).map(|index| body(&[Block { index }, BlockReturn])).collect();
    assert_eq!(fault(&deep), "T>>f-block255 at offset 0000: blocks nested more than 256 deep");
}

#[test]
fn methods_are_checked() {
    let changed = |change: fn(&mut Method)| fault_after(|class| change(&mut class.methods[0]));
    assert_eq!(
        changed(|method| method.body.nargs = 1),
        "T>>f: nargs is 1, but the selector takes 0"
    );
    assert_eq!(changed(|method| method.selector.clear()), "T>>: the method has no name");
    assert_eq!(changed(|method| method.body.nlocals = 40_000), "T>>f: more than 30000 variables");
    assert_eq!(
        changed(|method| method.body.names = vec![String::new(); 2]),
        "T>>f: 2 names for 1 variables"
    );
    assert_eq!(
        changed(|method| method.is_class_side = true),
        "T class>>f at offset 0000: field 1 is out of range (there are 0)"
    );
    assert_eq!(
        changed(|method| method.body.sites =
            vec![Site { offset: 1, position: Default::default(), statement: None }]),
        "T>>f at offset 0001: a source position is out of order or not at an instruction"
    );
    let too_many = changed(|method| (method.selector, method.body.nargs) = ("a:".repeat(256), 256));
    assert!(too_many.ends_with("more than 255 arguments"));
}

#[test]
fn classes_are_checked() {
    assert_eq!(
        fault_after(|class| class.methods.extend_from_within(..)),
        "T>>f: redefinition of f"
    );
    assert_eq!(fault_after(|class| class.fields = vec!["x".into(); 2]), "T: redefinition of x");
    assert_eq!(fault_after(|class| class.kind = ClassKind::Main), "T: it has no method main");
    assert_eq!(
        fault_after(|class| class.kind = ClassKind::Pool),
        "T: it has no class method initialize"
    );
    assert_eq!(
        fault_after(|class| (class.kind, class.fields) = (ClassKind::Extension, vec!["x".into()])),
        "T: an extension cannot add fields"
    );
    assert_eq!(
        fault_after(|class| class.literals = vec![Literal::Nil; 65_536]),
        "T: more than 65535 literals"
    );
    let nan = Literal::Array(vec![Literal::Double(-f64::NAN)]);
    assert_eq!(fault_after(|class| class.literals.push(nan)), "T: a literal is NaN");
    let deep = (0..=MAX_NESTING).fold(Literal::Nil, |inner, _| Literal::Array(vec![inner]));
    assert_eq!(
        fault_after(|class| class.literals.push(deep)),
        "T: literal arrays nested more than 256 deep"
    );
    let error = verify(&class(&[Nil, Return], &[]), MAX_FIELDS + 1, 0).unwrap_err();
    assert_eq!(error.message, "more than 4095 fields");
}

#[test]
fn no_block_can_see_more_variables_than_it_could_capture() {
    let mut class = class(
        &[Block { index: 0 }, Return],
        &[&[Block { index: 1 }, BlockReturn], &[Nil, BlockReturn]],
    );
    let method = &mut class.methods[0];
    method.blocks.iter_mut().chain([&mut method.body]).for_each(|body| body.nlocals = 25_000);
    assert_eq!(fault(&class), "T>>f-block1: more than 60000 variables are in scope");
}
