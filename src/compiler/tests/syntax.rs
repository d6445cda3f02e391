//! What each form of `.st` syntax compiles to.

use super::*;
use crate::bytecode::ClassKind;

#[test]
fn precedence_is_unary_then_binary_then_keyword() {
    assert_code(&[
        ("1 + 2 * 3", "push_int 1; push_int 2; send 1, '+'; push_int 3; send 1, '*'"),
        ("1 + (2 * 3)", "push_int 1; push_int 2; push_int 3; send 1, '*'; send 1, '+'"),
        (
            "nil a: 1 + 2 b c: true d",
            "nil; push_int 1; push_int 2; send 0, 'b'; send 1, '+'; true; send 0, 'd'; send 2, \
             'a:c:'",
        ),
        ("self class class", "self; send 0, 'class'; send 0, 'class'"),
    ]);
}

#[test]
fn minus_is_binary_after_an_operand() {
    assert_code(&[
        ("3-2", "push_int 3; push_int 2; send 1, '-'"),
        ("3--2", "push_int 3; push_int -2; send 1, '-'"),
        ("nil -1", "nil; push_int 1; send 1, '-'"),
        ("1<-2", "push_int 1; push_int -2; send 1, '<'"),
        ("1->-2", "push_int 1; push_int -2; send 1, '->'"),
        ("nil at: -1", "nil; push_int -1; send 1, 'at:'"),
        ("true || false", "true; false; send 1, '||'"),
        ("1 < = 2", "push_int 1; push_int 2; send 1, '<='"),
    ]);
}

#[test]
fn numbers() {
    assert_code(&[
        ("-2147483648", "push_int -2147483648"),
        ("2147483648", "push_literal 2147483648"),
        ("-123456789012345678901234567890", "push_literal -123456789012345678901234567890"),
        ("007", "push_int 7"),
        ("16r1F", "push_int 31"),
        ("-16r1F", "push_int -31"),
        ("16rff", "push_int 255"),
        ("16r1e1", "push_int 481"),
        ("36rZ", "push_int 35"),
        ("1e3", "push_int 1000"),
        ("1e10", "push_literal 10000000000"),
        ("1e-2", "push_float 0.01"),
        ("1.5e3", "push_float 1500.0"),
        ("-1.0e20", "push_float -1.0e20"),
        ("0.1d", "push_literal 0.1d"),
        ("1.5d-3", "push_literal 0.0015d"),
        ("1.5d300", "push_literal 1.5d300"),
        ("1.5e3d", "push_literal 1500.0d"),
        ("2d", "push_literal 2.0d"),
        ("1.2.3", "push_float 1.2; pop; push_int 3"),
        ("1. 2", "push_int 1; pop; push_int 2"),
    ]);
}

#[test]
fn letters_after_a_number_can_be_a_selector() {
    assert_code(&[
        ("3even", "push_int 3; send 0, 'even'"),
        ("3double", "push_int 3; send 0, 'double'"),
        ("16rounded", "push_int 16; send 0, 'rounded'"),
        ("36rem: 5", "push_int 36; push_int 5; send 1, 'rem:'"),
        ("1.5d: 2", "push_float 1.5; push_int 2; send 1, 'd:'"),
    ]);
}

#[test]
fn characters_strings_symbols_and_comments() {
    assert_code(&[
        (
            "{$ . $'. $\". $$. $.}",
            "push_char 32; push_char 39; push_char 34; push_char 36; push_char 46; push_array 5",
        ),
        ("$é", "push_char 233"),
        ("$😀", "push_literal $😀"),
        (r#"'it''s \ "so"'"#, r#"push_literal 'it''s \ "so"'"#),
        ("''", "push_literal ''"),
        ("#at:put:", "push_literal #at:put:"),
        ("#->", "push_literal #'->'"),
        ("#'a ''b'", "push_literal #'a ''b'"),
        (r#""a ""quoted"" it's" nil "end""#, "nil"),
    ]);
    let literals = &program("'it''s'").classes[0].literals;
    assert_eq!(literals, &[crate::bytecode::Literal::String("it's".into())]);
}

#[test]
fn literal_arrays() {
    assert_code(&[
        ("#(1 $a #b 'c' (2 3) nil)", "push_literal #(1 $a #b 'c' #(2 3) nil)"),
        ("#(a at:put: at: put: <= true)", "push_literal #(#a #at:put: #at: #put: #'<=' true)"),
        ("#(-1 - 1 1.5 1.5d #() #[7])", "push_literal #(-1 #'-' 1 1.5 1.5d #() #[7])"),
        ("#[0 16rFF]", "push_literal #[0 255]"),
    ]);
}

#[test]
fn assignments_are_expressions() {
    assert_code(&[
        ("|a b| a := b := 0", "push_int 0; store_local 0, 1; store_local 0, 0"),
        ("|a| (a:=1) + 2", "push_int 1; store_local 0, 0; push_int 2; send 1, '+'"),
        ("|_a é| ^_a := é", "push_local 0, 1; store_local 0, 0; return"),
    ]);
}

#[test]
fn cascades_and_super() {
    assert_code(&[
        (
            "nil a b; c d + 1; e: 2",
            "nil; send 0, 'a'; dup; send 0, 'b'; pop; dup; send 0, 'c'; send 0, 'd'; push_int 1; \
             send 1, '+'; pop; push_int 2; send 1, 'e:'",
        ),
        ("super", "self"),
        ("super a b", "self; send_super 0, 'a'; send 0, 'b'"),
        ("super + super", "self; self; send_super 1, '+'"),
        ("super a: nil", "self; nil; send_super 1, 'a:'"),
        ("super a; b c", "self; dup; send_super 0, 'a'; pop; send_super 0, 'b'; send 0, 'c'"),
        ("super a b; c", "self; send_super 0, 'a'; dup; send 0, 'b'; pop; send 0, 'c'"),
    ]);
}

#[test]
fn block_headers() {
    for (text, nargs, nlocals) in [
        ("[]", 0, 0),
        ("[ |a| ]", 0, 1),
        ("[||]", 0, 0),
        ("[:x | ]", 1, 0),
        ("[:x]", 1, 0),
        ("[:x||a b|]", 1, 2),
        ("[: x:y | | a | ]", 2, 1),
    ] {
        let class = &program(text).classes[0];
        let block = &class.methods[0].blocks[0];
        assert_eq!((block.nargs, block.nlocals), (nargs, nlocals), "for {text}");
        assert_eq!(code(class, block), "nil; block_return");
    }
}

#[test]
fn empty_statements_and_files() {
    assert_code(&[
        (". 1.. 2. .", "push_int 1; pop; push_int 2"),
        ("{. 1..}", "push_int 1; push_array 1"),
    ]);
    assert_code(&[
        ("| | nil", "nil"),
        ("|x|", "self; return"),
        ("#!/usr/bin/env stvm 'run\nnil", "nil"),
    ]);
    for text in ["", " \"only a comment\" ", "#!stvm"] {
        assert!(program(text).classes.is_empty());
    }
}

#[test]
fn bars_and_class_can_name_methods() {
    for (members, fields, expected) in [
        ("| x [ ]", 0, vec!["|"]),
        ("|| x [ ]", 0, vec!["||"]),
        ("|= x [ ]", 0, vec!["|="]),
        ("| x <primitive:#P> < y [ ]", 0, vec!["|", "<"]),
        ("|a| | x [ ]", 1, vec!["|"]),
        ("|a|| x [ ]", 1, vec!["|"]),
        ("|a b| < x <primitive:#P> > x [ ]", 2, vec!["<", ">"]),
        ("|a| a [ ] class a [ ]", 1, vec!["a", "class a"]),
        ("| | at: i [ ]", 0, vec!["at:"]),
        ("class [ ] class class [ ]", 0, vec!["class", "class class"]),
        ("class <primitive:#P> class < x [ ]", 0, vec!["class", "class <"]),
        ("class | x [ ] class | A | class: x [ ]", 0, vec!["class |", "class:"]),
    ] {
        let class = &program(&format!("class T [ {members} ]")).classes[0];
        assert_eq!(selectors(class), expected, "for {members}");
        assert_eq!(class.fields.len(), fields, "for {members}");
    }
}

#[test]
fn words_of_the_extended_syntax_stay_ordinary_names() {
    assert_code(&[
        ("pool extend", "push_global 'pool'; send 0, 'extend'"),
        ("class uses [ f: class [ class ] ]", "push_local 0, 0"),
        ("thisContext", "push_global 'thisContext'"),
    ]);
}

#[test]
fn primitives_and_fallback_code() {
    let class =
        &program("class T [ a: x <primitive:#A> b <primitive: #B> [ ] c <primitive:#C> [^1] ]")
            .classes[0];
    let [a, b, c] = &class.methods[..] else { panic!() };
    assert_eq!((a.primitive.as_deref(), a.body.nargs, a.body.code.len()), (Some("A"), 1, 0));
    assert_eq!(code(class, &b.body), "self; return");
    assert_eq!(code(class, &c.body), "push_int 1; return; pop; self; return");
}

#[test]
fn definitions_keep_their_order_and_kind() {
    let classes =
        program("class B: A [ ] A extend [ ]. pool P [ X := Y := 1 ] class A : Object [ ] 1")
            .classes;
    let kinds: Vec<_> = classes.iter().map(|class| class.kind).collect();
    use ClassKind::*;
    assert_eq!(kinds, [Definition, Extension, Pool, Definition, Main]);
    assert_eq!(
        (classes[0].superclass.as_deref(), classes[3].superclass.as_deref()),
        (Some("A"), None)
    );
    assert_eq!(classes[2].class_variables, ["X", "Y"]);
    assert_eq!(selectors(&classes[2]), ["class initialize"]);
}
