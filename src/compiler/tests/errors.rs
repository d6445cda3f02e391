//! Every compile error, with its position.

use super::*;

#[test]
fn malformed_tokens() {
    assert_errors(&[
        ("1.\n 'abc", "2:2: unterminated string: the closing ' is missing"),
        ("1 \"abc", "1:3: unterminated comment: the closing \" is missing"),
        ("'é' ! 2", "1:5: unexpected character '!'"),
        ("# a", "1:1: unexpected character '#'"),
        ("$", "1:1: unexpected character '$'"),
        ("1 \u{1b}", "1:3: unexpected character U+001B"),
        ("2 × 3", "1:3: unexpected character × (U+00D7)"),
        ("‘a’", "1:1: unexpected curly quote ‘ (U+2018)"),
        ("“a”", "1:1: unexpected curly quote “ (U+201C)"),
        ("3 – 2", "1:3: unexpected dash – (U+2013)"),
        ("2r102", "1:1: '2' is not a digit in radix 2"),
        ("37r1", "1:1: a radix must be between 2 and 36"),
        ("16r1.8", "1:1: a number with a radix cannot have a fraction"),
        ("1.0e3d3", "1:1: a number can have only one exponent"),
        ("1.0e39", "1:1: number too large for a Float; write a Double, as in 1.5d100"),
        ("1.0d309", "1:1: number too large for a Double"),
        ("#[1 256]", "1:5: a byte array holds only integers from 0 to 255"),
        ("#[-1]", "1:3: a byte array holds only integers from 0 to 255"),
    ]);
}

#[test]
fn malformed_expressions() {
    assert_errors(&[
        ("1 + .", "1:5: expected an expression, found '.'"),
        ("1 +\n\n", "1:4: expected an expression, found the end of the input"),
        ("- 2", "1:1: expected an expression, found '-'"),
        ("1 +++ 2", "1:5: expected an expression, found '+'"),
        ("1 2", "1:3: expected a message or '.', found '2'"),
        ("1 'a'", "1:3: expected a message or '.', found a string"),
        ("1\nself foo", "2:1: expected a message or '.', found 'self'"),
        ("|x| 1\nx := 2", "2:1: expected a message or '.', found 'x'"),
        ("(1. 2)", "1:3: expected ')' to close the '(' at 1:1, found '.'"),
        ("[1)", "1:3: expected ']' to close the '[' at 1:1, found ')'"),
        ("#(1 ]", "1:5: expected ')' to close the '#(' at 1:1, found ']'"),
        ("1 ]", "1:3: expected a statement, found ']'"),
        ("1; a", "1:2: expected a message before a cascade, found ';'"),
        ("1 a; .", "1:6: expected a message after ';', found '.'"),
        ("[:x x]", "1:5: expected '|' after the block's arguments, found 'x'"),
        ("[:1 | ]", "1:3: expected an argument name, found '1'"),
        ("|a, b|", "1:3: expected a variable name or '|', found ','"),
        ("1. |a|", "1:4: expected an expression, found '|'"),
        ("self := 1", "1:1: self is reserved and cannot be assigned"),
        ("|nil|", "1:2: nil is reserved and cannot be a variable name"),
    ]);
}

#[test]
fn malformed_definitions() {
    assert_errors(&[
        ("class [ ]", "1:7: expected a class name, found '['"),
        ("class T : [ ]", "1:11: expected a superclass name, found '['"),
        ("class T uses [ ]", "1:14: expected a pool name, found '['"),
        ("class T S [ ]", "1:9: expected '[' to start the class, found 'S'"),
        ("class T [ f ^1 ]", "1:13: expected '[' to start the method, found '^'"),
        ("class T [ at: [ ] ]", "1:15: expected an argument name, found '['"),
        ("class T [ 1 ]", "1:11: expected ']' to close the '[' at 1:9, found '1'"),
        ("class T [ f <foo> ]", "1:14: expected 'primitive:', found 'foo'"),
        (
            "class T [ f <primitive: 6> ]",
            "1:25: expected a primitive's name, such as #Array_AT, found '6'",
        ),
        ("class T [ f <primitive:#A ]", "1:27: expected '>' after the primitive's name, found ']'"),
        ("Base extend [ |x| ]", "1:15: extend adds only methods, not fields or class variables"),
        (
            "pool P [ X := 1. 2 ]",
            "1:18: a pool holds only assignments, as in pool Limits [ Top := 3. Low := 0 ]",
        ),
        ("1.\nclass T [ ]", "2:1: a definition must come before the main code"),
        ("class T [ ] |x| Base extend [ ]", "1:17: a definition must come before the main code"),
    ]);
}

#[test]
fn names_that_do_not_resolve() {
    assert_errors(&[
        ("x := 1", "1:1: unknown variable x"),
        ("[:x | ]. Transcript := 1", "1:10: unknown variable Transcript"),
        ("class T [ |x| class f [ [x] ] ]", "1:26: a class method cannot use the instance field x"),
        (
            "class T : Base [ class f [ first := 1 ] ]",
            "1:28: a class method cannot use the instance field first",
        ),
        ("class T : S [ ]", "1:11: unknown superclass S"),
        ("pool P [ ] class T : P [ ]", "1:22: unknown superclass P"),
        ("T extend [ ]", "1:1: unknown class T"),
        ("class T uses P [ ]", "1:14: unknown pool P"),
        ("class T : T [ ]", "1:11: superclass cycle: T inherits from itself"),
        (
            "class C : A [ ] class A : B [ ] class B : A [ ]",
            "1:27: superclass cycle: A inherits from itself",
        ),
    ]);
}

#[test]
fn redefinitions() {
    assert_errors(&[
        ("class T [ ] class T [ ]", "1:19: redefinition of T"),
        ("class T [ ] pool T [ ]", "1:18: redefinition of T"),
        ("class MainClass [ ] 1", "1:7: redefinition of MainClass"),
        ("class T [ f [ ] f [ ] ]", "1:17: redefinition of f"),
        ("class T [ class a: x [ ] class a: y [ ] ]", "1:32: redefinition of a:"),
        ("class T [ |x x| ]", "1:14: redefinition of x"),
        ("class T [ class |X X| ]", "1:20: redefinition of X"),
        ("class T [ a: x b: x <primitive:#P> ]", "1:19: redefinition of x"),
        ("class T [ a: x [ |x| ] ]", "1:19: redefinition of x"),
        ("[:x :x | ]", "1:6: redefinition of x"),
        ("|x x|", "1:4: redefinition of x"),
        ("pool P [ X := 1. X := 2 ]", "1:18: redefinition of X"),
    ]);
}

#[test]
fn other_smalltalks_are_named_and_shown_our_form() {
    for (text, line, cause) in [
        ("Object subclass: Account [\n | balance |\n]", 1, "GNU Smalltalk"),
        ("Object subclass: #Account\n instanceVariableNames: 'a'\n package: 'P'", 1, "Pharo"),
        ("Object subclass: #Account instanceVariableNames: ''!", 1, "Pharo"),
        ("Object << #Account slots: { #a }; package: 'P'", 1, "Pharo"),
        ("\"Notes\"\nClass {\n #name : #Account\n}", 2, "Tonel"),
        ("Account >> deposit: amount [\n ^amount\n]", 1, "Pharo's method syntax"),
        ("Account class >> new [ ^1 ]", 1, "Pharo's method syntax"),
        ("!Account methodsFor: 'x'!\nf ^1! !", 1, "chunk"),
        ("'From Squeak6.0 of 1 May'!\n", 1, "chunk"),
        ("Base class extend [ f [ ] ]", 1, "GNU Smalltalk"),
    ] {
        let error = error(text);
        assert!(error.message().contains(cause), "{error}");
        assert!(error.to_string().contains("\nhelp: stvm "), "{error}");
        assert_eq!((error.line(), error.column()), (line, 1));
    }
    assert_errors(&[(
        "Hello = (\n run = ( 'Hi' println )\n other = ( ^1 ) )",
        "1:1: this is a SOM class",
    )]);
}

#[test]
fn lookalikes_of_other_smalltalks_keep_their_own_error() {
    assert_errors(&[
        ("Limit >> 2. 1 2", "1:15: expected a message or '.', found '2'"),
        ("Limit >> Shift. 1 2", "1:19: expected a message or '.', found '2'"),
        ("Limit = (3). 1 2", "1:16: expected a message or '.', found '2'"),
    ]);
}

#[test]
fn only_input_that_ends_early_is_incomplete() {
    for text in [
        "class T [",
        "class T [ f [ 1",
        "class",
        "(1",
        "#(1",
        "{1.",
        "'a",
        "\"a",
        "1 +",
        "x :=",
        "|a",
        "1 a;",
    ] {
        assert!(error(text).is_incomplete(), "for {text}");
    }
    for text in ["1 2 (", "1 ]", "x := 1", "[1)"] {
        assert!(!error(text).is_incomplete(), "for {text}");
    }
}

#[test]
fn no_prefix_of_a_program_crashes_the_compiler() {
    let text = "pool P [ X := 16r1F ] class T: Base uses P [ |é| class | N | + x <primitive:#A> \
        [ ^super + #(a: $é 'b''c' #[1] -1.5d-3); f: [:a:b | {é := \"c\" a}] ] ] T new";
    program(text);
    for (end, _) in text.char_indices() {
        if let Err(error) = try_compile(&text[..end], &Options::default()) {
            assert!(error.to_string().starts_with("dir/f.st:1:"));
        }
    }
}
