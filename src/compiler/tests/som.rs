//! SOM's class syntax, and where its expressions differ.

use super::*;
use crate::bytecode::Literal;

fn class(text: &str) -> Class {
    try_compile_som(text).unwrap_or_else(|error| panic!("{error}"))
}

fn method_code(body: &str) -> String {
    last_code(&Program { classes: vec![class(&format!("F = ( f: a = ( {body} ) )"))] })
}

#[test]
fn both_sides_have_fields_and_methods() {
    let class = class(
        "F = Base ( |x| x = ( ^x ) at: i put: v = primitive
         ------ |y| new = primitive y = ( y := count. x ) )",
    );
    assert_eq!(selectors(&class), ["x", "at:put:", "class new", "class y"]);
    assert_eq!(class.methods[1].primitive.as_deref(), Some("F>>at:put:"));
    assert_eq!(class.methods[2].primitive.as_deref(), Some("F class>>new"));
    assert_eq!(code(&class, &class.methods[0].body), "push_field 2; return; pop; self; return");
    assert_eq!(
        code(&class, &class.methods[3].body),
        "push_field 0; store_field 1; pop; push_global 'x'; pop; self; return"
    );
}

#[test]
fn superclasses() {
    assert_eq!(class("F = ()").superclass, None);
    assert_eq!(class("Object = nil ()").superclass.as_deref(), Some("nil"));
}

#[test]
fn bars_and_equals_can_name_methods() {
    for (members, expected) in [
        ("| x = ()", "|"),
        ("|| x = ()", "||"),
        ("| | x = ()", "x"),
        ("|a| = x = ()", "="),
        ("|a| <=> x = ()", "<=>"),
        ("primitive = primitive", "primitive"),
        ("f=()", "f"),
    ] {
        assert_eq!(selectors(&class(&format!("F = ( {members} )"))), [expected]);
    }
}

#[test]
fn expressions() {
    for (body, expected) in [
        ("1.5", "push_literal 1.5d"),
        ("- 2 - -1.0", "push_int -2; push_literal -1.0d; send 1, '-'"),
        ("a >>> 1", "push_local 0, 0; push_int 1; send 1, '>>>'"),
        ("1e3", "push_int 1; send 0, 'e3'"),
        ("system. nil", "push_global 'system'; pop; nil"),
        ("|a| a", "push_local 0, 1"),
        (r"#(1 #a:b: #'c d' #\ #(-2))", r"push_literal #(1 #a:b: #'c d' #'\' #(-2))"),
        ("", "self; return"),
    ] {
        assert_eq!(method_code(body), expected);
    }
}

#[test]
fn strings_have_escapes() {
    let class = class(r"F = ( f = ( '\t\b\n\r\f\0\'\\é' ) )");
    assert_eq!(class.literals, [Literal::String("\t\u{8}\n\r\u{c}\0'\\é".into())]);
}

#[test]
fn errors() {
    for (text, expected) in [
        ("", "1:1: expected a class name, found the end of the input"),
        ("F ( )", "1:3: expected '=' after the class name, found '('"),
        (
            "F = ( f = ( 1 )",
            "1:16: expected ')' to close the '(' at 1:5, found the end of the input",
        ),
        ("F = ( f = 1 )", "1:11: expected '(' or 'primitive', found '1'"),
        ("F = ( ) G = ( )", "1:9: expected the end of the file after the class, found 'G'"),
        ("F = ( f = ( 'a\n b\\é' ) )", "2:3: unknown escape in a string"),
        ("F = ( f = ( 1 a; b ) )", "1:16: expected a message or '.', found ';'"),
        ("F = ( f = ( x := 1 ) )", "1:13: unknown variable x"),
        ("F = ( f = ( self := 1 ) )", "1:13: self is reserved and cannot be assigned"),
        ("F = Missing ( )", "1:5: unknown superclass Missing"),
        ("Base = Base ( )", "1:8: superclass cycle: Base inherits from itself"),
        ("class F [ ]", "1:1: this is a class in .st syntax, not in SOM's"),
    ] {
        assert_eq!(summary(&try_compile_som(text).unwrap_err()), expected);
    }
}
