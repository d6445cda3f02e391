//! Each limit is reached by a program that compiles and passed by one that gets a clear error, and
//! what has no limit takes no native stack. Tests run on threads with 2 MB of it.

use super::*;
use crate::bytecode::limits::*;
use crate::bytecode::listing;

fn repeated(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

#[track_caller]
fn assert_limit(limit: usize, message: &str, text: impl Fn(usize) -> String) {
    assert!(!listing(&program(&text(limit))).is_empty());
    let error = error(&text(limit + 1));
    assert!(error.message().starts_with(message), "{error}");
}

#[test]
fn nesting() {
    for (open, close) in
        [("(", ")"), ("[", "]"), ("{", "}"), ("#(", ")"), ("[^x := 1 a; b: 2 + ", "]")]
    {
        assert_limit(MAX_NESTING, "nesting too deep (the limit is 256)", |depth| {
            format!("|x| {}1{}", open.repeat(depth), close.repeat(depth))
        });
    }
    let error = error(&"(".repeat(1_000_000));
    assert_eq!(summary(&error), "1:257: nesting too deep (the limit is 256)");
    assert!(error.to_string().len() < 400);
}

#[test]
fn literals_and_blocks() {
    assert_limit(MAX_LITERALS, "too many literals in one class (the limit is 65535)", |count| {
        repeated(count, |index| format!("'{index}'."))
    });
    assert_limit(MAX_BLOCKS, "too many blocks in one method (the limit is 65535)", |count| {
        "[].".repeat(count)
    });
}

#[test]
fn arguments() {
    let message = "too many arguments (the limit is 255)";
    assert_limit(MAX_ARGUMENTS, message, |count| format!("nil{}", " a: 1".repeat(count)));
    assert_limit(MAX_ARGUMENTS, message, |count| {
        format!("[{}| ]", repeated(count, |n| format!(":a{n} ")))
    });
    assert_limit(MAX_ARGUMENTS, message, |count| {
        format!("class T [ {}[ ] ]", repeated(count, |n| format!("a: a{n} ")))
    });
}

#[test]
fn fields_and_shared_scopes() {
    assert_limit(MAX_FIELDS, "too many fields (the limit is 4095)", |count| {
        format!("class T : Base [ |{}| ]", repeated(count - 2, |n| format!("f{n} ")))
    });
    assert_limit(MAX_SHARED_SCOPES, "too many pools and superclasses", |count| {
        format!("class T uses {}[ ]", "Colors ".repeat(count))
    });
}

#[test]
fn frame_slots() {
    let message = "too many variables and pending values in one method or block";
    let locals = |count| format!("|{}|", repeated(count, |n| format!("v{n} ")));
    assert_limit(MAX_FRAME_SLOTS - 1, message, locals);
    assert_limit(MAX_FRAME_SLOTS - 1, message, |count| format!("|x| {{{}}}", "1. ".repeat(count)));
    assert!(error(&locals(70_000)).message().starts_with(message));
    let elements = error(&format!("{{{}}}", "1. ".repeat(70_000)));
    assert_eq!(summary(&elements), "1:1: too many elements in a { } array (the limit is 30000)");
}

#[test]
fn variables_in_scope() {
    assert_limit(MAX_VARIABLES_IN_SCOPE, "too many variables in a block and the scopes", |count| {
        let locals = |count| format!("|{}|", repeated(count, |n| format!("v{n} ")));
        format!("{0} [{0} [{1}]]", locals(25_000), locals(count - 50_000))
    });
}

#[test]
fn numbers() {
    assert_limit(MAX_NUMBER_LENGTH, "number too long", |length| {
        format!("36r{}", "Z".repeat(length - 3))
    });
    assert_limit(MAX_INTEGER_EXPONENT as usize, "exponent too large", |exponent| {
        format!("1e{exponent}")
    });
}

#[test]
fn chains_of_any_length_compile() {
    let length = 50_000;
    for (start, link, end, bytes_per_link) in [
        ("1", " + 1", "", 10),
        ("1", " abs", "", 5),
        ("1 abs", "; abs", "", 7),
        ("|x| ", "x := ", "1", 5),
    ] {
        let text = format!("{start}{}{end}", link.repeat(length));
        let code_size = program(&text).classes[0].methods[0].body.code.len();
        assert_eq!(code_size / length, bytes_per_link);
    }
    let classes = repeated(length, |n| format!("class C{n} : C{} [ ]\n", n + 1));
    let text = format!("{classes} class C{length} [ |x| ] C0 extend [ f [ x ] ]");
    assert_eq!(last_code(&program(&text)), "push_field 0");
}
