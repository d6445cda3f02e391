//! The `.sto` form as other compilers read and write it.

use crate::bytecode::object_file::{read, write};
use crate::bytecode::{ClassKind, verify};
use crate::compiler::tests::program;
use serde_json::{Value, json};

/// What another compiler makes of the main code `-1`: no optional key, and no `pop`.
fn foreign() -> Value {
    json!({
        "name": "MainClass", "superClassName": "Object", "literals": ["unused"], "fields": [],
        "methods": [{
            "name": "main", "isClassMethod": false, "qualifiedName": "MainClass>>main",
            "nargs": 0, "nlocals": 0, "bytecode": [11, -1, -1, -1, 255, 2, 29], "blocks": []
        }]
    })
}

fn fault_after(change: impl FnOnce(&mut Value)) -> String {
    let mut value = foreign();
    change(&mut value);
    read("f.sto", &value.to_string()).unwrap_err().message
}

#[test]
fn writes_the_common_keys() {
    let class =
        &program("class T : Base [ |x| class f <primitive:#P> g: a [ [[-1]] value ] ]").classes[0];
    let value: Value = serde_json::from_str(&write(class)).unwrap();
    for (path, expected) in [
        ("/name", json!("T")),
        ("/superClassName", json!("Base")),
        ("/literals", json!(["value"])),
        ("/fields", json!(["x"])),
        ("/methods/0/name", json!("f")),
        ("/methods/0/isClassMethod", json!(true)),
        ("/methods/0/primitiveName", json!("P")),
        ("/methods/0/bytecode", json!([])),
        ("/methods/1/qualifiedName", json!("T>>g:")),
        ("/methods/1/nargs", json!(1)),
        ("/methods/1/nlocals", json!(0)),
        ("/methods/1/blocks/0/blocks", json!([])),
        ("/methods/1/blocks/1/qualifiedName", json!("g:-block0>>g:-block1")),
        ("/methods/1/blocks/1/bytecode", json!([11, -1, -1, -1, -1, 28])),
    ] {
        assert_eq!(value.pointer(path), Some(&expected), "at {path}");
    }
    assert_eq!(value.pointer("/methods/1/primitiveName"), None);
}

#[test]
fn reads_a_class_from_another_compiler() {
    let mut value = foreign();
    value["comment"] = json!("an unknown key");
    value["methods"].as_array_mut().unwrap().push(json!({
        "name": "static new", "primitiveName": "#Object_Class_BASICNEW",
        "nargs": 0, "nlocals": 0, "bytecode": []
    }));
    let class = read("f.sto", &value.to_string()).unwrap();
    assert_eq!((class.kind, &class.superclass, &*class.file), (ClassKind::Main, &None, "f.sto"));
    assert_eq!(class.methods[0].body.code, [11, 255, 255, 255, 255, 2, 29]);
    let new = &class.methods[1];
    assert_eq!((new.selector.as_str(), new.is_class_side), ("new", true));
    assert_eq!(new.primitive.as_deref(), Some("Object_Class_BASICNEW"));
    assert_eq!(verify(&class, 0, 0), Ok(()));
}

#[test]
fn numbers_out_of_range_name_their_method() {
    assert_eq!(
        fault_after(|value| value["methods"][0]["bytecode"][1] = json!(256)),
        "invalid bytecode in MainClass>>main at offset 0001: 256 is not a byte"
    );
    assert_eq!(
        fault_after(|value| value["methods"][0]["nlocals"] = json!(-1)),
        "invalid bytecode in MainClass>>main: nlocals -1 is out of range"
    );
}

#[test]
fn malformed_constants_are_refused() {
    for (constants, cause) in [
        (json!({"1": ["nil"]}), "there is no such literal"),
        (json!({"0": [{"array": u64::MAX}, "nil"]}), "it is cut short"),
        (json!({"0": ["nil", "nil"]}), "it has items to spare"),
        (json!({"0": [{"integer": "1.5"}]}), "a number is malformed or too long"),
        (
            json!({"0": vec![json!({"array": 1}); 100_000]}),
            "its arrays are nested more than 256 deep",
        ),
    ] {
        assert!(fault_after(|value| value["constants"] = constants).ends_with(cause), "{cause}");
    }
}

#[test]
fn a_later_format_is_refused_whatever_its_shape() {
    let expected = "object file format 2 needs a newer stvm (this reads 1)";
    assert_eq!(fault_after(|value| value["stvmFormat"] = json!(2)), expected);
    assert_eq!(fault_after(|value| *value = json!({"stvmFormat": 2})), expected);
}

#[test]
fn malformed_json_has_a_position() {
    let error = read("f.sto", "{\n\"name\": \"é\" ?").unwrap_err();
    assert_eq!((error.position.line, error.position.column), (2, 13));
    assert_eq!(error.message, "malformed object file: expected `,` or `}`");
    assert_eq!(
        fault_after(|value| *value = json!({})),
        "malformed object file: missing field `name`"
    );
    assert!(read("f.sto", &"[".repeat(100_000)).is_err());
}
