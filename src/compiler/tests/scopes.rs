//! What a name means, in a file and under the options of the shell and the debugger.

use super::*;

#[test]
fn scopes_count_lexically_and_inner_names_win() {
    let program = program("class T [ |x y| f: a [ |x| [:a | [ {a. x. y. z} ]]. a ] ]");
    let class = &program.classes[0];
    assert_eq!(
        code(class, &class.methods[0].blocks[1]),
        "push_local 1, 0; push_local 2, 1; push_field 1; push_global 'z'; push_array 4; \
         block_return"
    );
    assert_eq!(last_code(&program), "block 0; pop; push_local 0, 0");
    assert_eq!(class.methods[0].body.names, ["a", "x"]);
}

#[test]
fn inherited_fields_come_first() {
    assert_code(&[
        ("class T : Base [ |x| f [ x := second ] ]", "push_field 1; store_field 2"),
        ("class T : Base [ |first| f [ first ] ]", "push_field 2"),
        (
            "class B : A [ |b| ] class A [ |a| ] class C : B [ |c| f [ c := a ] ]",
            "push_field 0; store_field 2",
        ),
        (
            "class Base [ |x| ] class T : Base [ f [ x. first ] ]",
            "push_field 0; pop; push_global 'first'",
        ),
        ("class Base : Base [ |x| f [ x := first ] ]", "push_field 0; store_field 2"),
        ("Base extend [ f [ second ] ]", "push_field 1"),
        ("class T [ |x| ] T extend [ f [ x ] ]", "push_field 0"),
    ]);
    let early = &program("class B : A [ |b| f [ b ] ] class A [ |a| ]").classes[0];
    assert!(code(early, &early.methods[0].body).starts_with("push_field 1"));
}

#[test]
fn class_and_pool_variables_are_shared_and_inherited() {
    assert_code(&[
        ("class T [ class | N | class f [ N := N ] ]", "push_shared 'N'; store_shared 'N'"),
        ("class T : Base [ f [ Registry ] ]", "push_shared 'Registry'"),
        ("class T uses Colors [ f [ Red ] ]", "push_shared 'Red'"),
        ("class A uses P [ ] pool P [ X := 1 ] class B : A [ f [ X ] ]", "push_shared 'X'"),
        ("pool P [ X := 1 ] X", "push_global 'X'"),
        (
            "pool P [ X := 1. Y := X ]",
            "push_int 1; store_shared 'X'; pop; push_shared 'X'; store_shared 'Y'",
        ),
        ("class T uses Colors [ |Red| f [ Red ] ]", "push_field 0"),
    ]);
}

#[test]
fn lenient_compilation_needs_no_library() {
    let text = "Integer extend [ ] class String : Collection uses Codes [ |x| f [ x ] ]";
    let program = program_with(text, &Options { lenient: true, ..Options::default() });
    assert_eq!(last_code(&program), "push_field 0");
}

#[test]
fn main_can_answer_its_last_value() {
    let options = Options { answer_last: true, ..Options::default() };
    assert_eq!(last_code(&program_with("1. 2.", &options)), "push_int 1; pop; push_int 2; return");
    assert_eq!(last_code(&program_with("|x|", &options)), "nil; return");
}

#[test]
fn workspace_variables_need_no_declaration() {
    let options = Options { workspace: Some(vec!["old".into()]), ..Options::default() };
    let program = program_with("|mine old| late. Name. [:x | x := late := old]", &options);
    let main = &program.classes[0];
    assert_eq!(main.class_variables, ["old", "mine", "late"]);
    assert_eq!(main.methods[0].body.nlocals, 0);
    assert_eq!(last_code(&program), "push_shared 'late'; pop; push_global 'Name'; pop; block 0");
    assert_eq!(
        code(main, &main.methods[0].blocks[0]),
        "push_shared 'old'; store_shared 'late'; store_local 0, 0; block_return"
    );
    let error = try_compile("class T [ f [ old := 1 ] ]", &options).unwrap_err();
    assert_eq!(error.message(), "unknown variable old");
}

#[test]
fn main_can_see_the_variables_of_a_class() {
    let inside = |is_class_side| Options {
        context_class: Some(("Base".into(), is_class_side)),
        workspace: Some(vec!["first".into()]),
        ..Options::default()
    };
    let program = program_with("second := first. Registry", &inside(false));
    assert_eq!(
        last_code(&program),
        "push_shared 'first'; store_field 1; pop; push_shared 'Registry'"
    );
    assert_eq!(
        last_code(&program_with("Registry. count", &inside(true))),
        "push_shared 'Registry'; pop; push_global 'count'"
    );
    assert!(try_compile("second", &inside(true)).is_err());
}
