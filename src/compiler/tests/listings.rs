//! The listing, the encoding, `dbg` instructions and sites.

use super::*;
use crate::bytecode::{Position, listing};

fn with_dbg(text: &str) -> Program {
    program_with(text, &Options { dbg: true, ..Options::default() })
}

#[test]
fn lists_classes_methods_and_blocks() {
    let text = "class Tally [
        | sum n |
        class zero [ ]
        hash <primitive:#Object_HASH>
        addAll: xs [ xs do: [:x | [sum := x] value] ]
    ]
    class Empty : Tally [ ]
    | t | t := {$a. 1.5. 'hi'}. ^Tally";
    let expected = "\
name: Tally
superClass:
fields: sum,n
literals: 'value','do:'
methods:
    name: static zero
    qualifiedName: Tally>>zero
    nargs: 0
    nlocals: 0
    0000:  self
    0001:  return

    name: hash
    qualifiedName: Tally>>hash
    nargs: 0
    nlocals: 0

    name: addAll:
    qualifiedName: Tally>>addAll:
    nargs: 1
    nlocals: 0
    0000:  push_local     0, 0
    0005:  block          0
    0008:  send           1, 'do:'
    0013:  pop
    0014:  self
    0015:  return
    blocks:
        name: addAll:-block0
        qualifiedName: addAll:>>addAll:-block0
        nargs: 1
        nlocals: 0
        0000:  block          1
        0003:  send           0, 'value'
        0008:  block_return

        name: addAll:-block1
        qualifiedName: addAll:-block0>>addAll:-block1
        nargs: 0
        nlocals: 0
        0000:  push_local     1, 0
        0005:  store_field    0
        0008:  block_return
name: Empty
superClass: Tally
fields:
literals:
methods:
name: MainClass
superClass:
fields:
literals: 'hi','Tally'
methods:
    name: main
    qualifiedName: MainClass>>main
    nargs: 0
    nlocals: 1
    0000:  push_char      97
    0003:  push_float     1.5
    0008:  push_literal   'hi'
    0011:  push_array     3
    0014:  store_local    0, 0
    0019:  pop
    0020:  push_global    'Tally'
    0023:  return
    0024:  pop
    0025:  self
    0026:  return
";
    assert_eq!(listing(&program(text)), expected);
}

#[test]
fn lists_extended_definitions() {
    let text = listing(&program("pool P [ X := 1 ] class T uses P [ class | A B | ] T extend [ ]"));
    assert!(text.starts_with("name: P\nkind: pool\nsuperClass:\nfields:\nclassVariables: X\n"));
    assert!(text.contains("name: T\nsuperClass:\nfields:\nclassVariables: A,B\npools: P\n"));
    assert!(text.contains("name: T\nkind: extension\n"));
}

#[test]
fn operands_are_big_endian() {
    let main = &program("-2 + 1.0").classes[0].methods[0];
    assert_eq!(
        main.body.code,
        [11, 255, 255, 255, 254, 12, 63, 128, 0, 0, 25, 0, 1, 0, 0, 20, 2, 29]
    );
}

#[test]
fn equal_literals_share_an_entry() {
    let text = listing(&program("'size' size. size. #size. #size. #(1). #(1). 0.0d. -0.0d"));
    assert!(text.contains("literals: 'size',#size,#(1),0.0d,-0.0d\n"), "{text}");
}

#[test]
fn dbg_is_listed_unaligned_with_the_base_name_first() {
    let text = listing(&with_dbg("3 abs"));
    assert!(text.contains("literals: 'f.st','abs'\n"));
    assert!(text.contains("    0000:  dbg 'f.st', 1:2\n    0007:  push_int       3\n"));
}

#[test]
fn dbg_stands_where_the_rules_say() {
    for (text, expected) in [
        ("|x|\nx := 1.", "dbg 2:0; push_int 1; store_local 0, 0; dbg 2:7"),
        ("1 a b", "dbg 1:4; dbg 1:2; push_int 1; send 0, 'a'; send 0, 'b'; dbg 1:5"),
        ("1 + 2 a", "dbg 1:2; push_int 1; dbg 1:6; push_int 2; send 0, 'a'; send 1, '+'; dbg 1:7"),
        ("1 a: 2 b: 3", "push_int 1; push_int 2; push_int 3; dbg 1:2; send 2, 'a:b:'; dbg 1:11"),
        ("3 asString", "dbg 1:2; push_int 3; send 0, 'asString'; dbg 1:10"),
        ("super a", "self; send_super 0, 'a'; dbg 1:7"),
        ("super a b", "dbg 1:8; self; send_super 0, 'a'; send 0, 'b'; dbg 1:9"),
        ("super + 1", "dbg 1:6; self; push_int 1; send_super 1, '+'; dbg 1:9"),
        ("^nil", "nil; dbg 1:0; return; dbg 1:4"),
        ("class T [ f [ nil ] ]", "nil; dbg 1:18"),
        ("class T [ f [ ] ]", "self; return"),
        (&format!("{:300}nil", ""), "nil; dbg 1:255"),
    ] {
        assert_eq!(last_code(&with_dbg(text)).replace("'f.st', ", ""), expected, "for {text}");
    }
    let class = &with_dbg("[ ]. [nil]").classes[0];
    let blocks = &class.methods[0].blocks;
    assert_eq!(code(class, &blocks[0]), "dbg 'f.st', 1:0; nil; dbg 'f.st', 1:2; block_return");
    assert_eq!(code(class, &blocks[1]), "nil; dbg 'f.st', 1:9; block_return");
}

#[test]
fn sites_mark_statements_sends_globals_and_returns() {
    let main = &program("'é' , Name.\n  [1 abs].\n^2").classes[0].methods[0];
    let sites = |body: &Body| -> Vec<_> {
        let pair = |at: Position| (at.line, at.column);
        body.sites.iter().map(|at| (at.offset, pair(at.position), at.statement.map(pair))).collect()
    };
    let expected = [
        (0, (1, 1), Some((1, 1))),
        (3, (1, 7), None),
        (6, (1, 5), None),
        (12, (2, 3), Some((2, 3))),
        (16, (3, 1), Some((3, 1))),
        (21, (3, 1), None),
        (24, (3, 2), None),
    ];
    assert_eq!(sites(&main.body), expected);
    assert_eq!(sites(&main.blocks[0]), [(0, (2, 4), Some((2, 4))), (5, (2, 6), None)]);
}
