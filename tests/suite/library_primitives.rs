//! Every primitive, called with every kind of receiver and argument, gives a value or a Smalltalk
//! error. Each is bound on Object and Class, and on a class with fallback code.

use crate::support::{command, files_under, output_of, project_path, run, same_text};
use std::collections::BTreeMap;
use std::fs;

/// These end the program, write files or wait for input when they are given what they ask for.
/// Here they get everything else; library_scripts.rs gives them the rest.
const TAKE_A_PATH: [&str; 2] = ["File_", "SystemDictionary_SNAPSHOT"];
const TAKES_A_STATUS: &str = "SystemDictionary_EXIT";
const READS_INPUT: &str = "InputStream_READ_LINES";

/// Out of turn, these take away the handler that the test counts errors with.
const MOVES_MARKS: [&str; 4] = [
    "Exception_PUSH_HANDLER",
    "Exception_PUSH_CLEANUP",
    "Exception_POP_MARK",
    "Exception_POP_CLEANUP",
];

/// The primitives of a live system, with their numbers of arguments. Not every library names them.
const LIVE: [(&str, usize); 16] = [
    ("Class_RESHAPE", 3),
    ("Class_REMOVE_METHOD", 1),
    ("Class_RENAME", 1),
    ("Class_ALL_INSTANCES", 0),
    ("Object_ALL_OWNERS", 0),
    ("Object_BECOME", 1),
    ("Object_BECOME_FORWARD", 1),
    ("Object_CHANGE_CLASS", 1),
    ("Object_MAKE_WEAK", 0),
    ("Object_IS_WEAK", 0),
    ("Object_Class_BASICNEW_SIZED", 1),
    ("Object_BASIC_SIZE", 0),
    ("Object_BASIC_AT", 1),
    ("Object_BASIC_AT_PUT", 2),
    ("Object_MAKE_READ_ONLY", 1),
    ("Object_IS_READ_ONLY", 0),
];

const KINDS: &str = "
class Plain [ | a b | ]
class Row : Array [ | tag | ]
class Line : String [ | tag | ]
class Bytes : ByteArray [ | tag | ]
class Words : WordArray [ | tag | ]
class Unmakeable : Integer [ ]
class Kinds [
    class all [
        ^{nil. true. 0. 1. -1. 3. 55296. 140737488355327. -140737488355328. 2 ** 64. \
        (2 ** 200) negated.
            1.5. Float nan. -2.5d. Double infinity. $a. ''. 'abc'. 'abc' copy. #size. #+. #(1 2). \
            {nil. {1}. 'a'}.
            #[1 2]. ByteArray new: 3. WordArray with: 55296 with: 1. Row new: 3. Line new: 3. \
            Bytes new: 3.
            Words new: 3. Plain new. [1]. [:x | x]. Plain. Row. Line. Array. Symbol. Integer. \
            Class. Plain class.
            Unmakeable. OrderedCollection basicNew}
    ]
    class few [ ^{nil. 0. 1. 3. 2 ** 64. $a. 'abc' copy. {1. 2. 3}. #[1 2 3]. \
    WordArray new: 3 withAll: 55296} ]
    class fewest [ ^{nil. true. 1. 3. 'abc' copy} ]
    class tuples: count from: kinds after: chosen do: block [
        count = 0 ifTrue: [^block value: chosen].
        kinds do: [:each | self tuples: count - 1 from: kinds after: (chosen copyWith: each) do: \
        block]
    ]
    class try: block [
        ^[block value. #value] on: Error do: [:error | error class == StackOverflow ifTrue: \
        [error pass]. #error]
    ]
]";

/// The primitives that the library names, each with the numbers of arguments that it is given.
fn primitives() -> BTreeMap<String, usize> {
    let mut found = BTreeMap::from(LIVE.map(|(name, arity)| (name.to_owned(), arity)));
    for path in files_under(&project_path("src/library"), &["st"]) {
        let source = fs::read_to_string(path).unwrap();
        for (pattern, rest) in source.lines().filter_map(|line| line.split_once(" <primitive:#")) {
            let is_binary = !pattern
                .trim_start()
                .starts_with(|first: char| first.is_alphabetic() || first == '_');
            let arity = pattern.matches(':').count() + usize::from(is_binary);
            let least = found.entry(rest.split('>').next().unwrap().to_owned()).or_insert(arity);
            *least = arity.min(*least);
        }
    }
    found
}

/// Calls one primitive with every combination, and answers how many calls ended, and were made.
fn exercise(name: &str, arity: usize) -> String {
    let (selector, pattern) = match arity {
        0 => ("probe".into(), "probe".into()),
        _ => (
            "probe:".repeat(arity),
            (0..arity).map(|index| format!("probe: a{index} ")).collect::<String>(),
        ),
    };
    let is_unsafe = match name {
        // To these a ByteArray is a name or a command too.
        _ if name.starts_with("FilePath_") => "each isString or: [each isKindOf: ByteArray]",
        _ if TAKE_A_PATH.iter().any(|prefix| name.starts_with(prefix)) => "each isString",
        TAKES_A_STATUS => "each isInteger and: [each between: 0 and: 255]",
        "ErrorStream_WRITE" | "Directive_WRITE_ERROR" => "each isString and: [each notEmpty]",
        // The test itself needs `size` and `+`.
        "Class_REMOVE_METHOD" => "each isSymbol",
        _ => "false",
    };
    let kinds = match arity {
        0..=2 => "all",
        3 | 4 => "few",
        _ => "fewest",
    };
    let output = output_of(&format!(
        "{KINDS}
        class Fallback [ {pattern} <primitive:#{name}> [ ^#fallback ] ]
        Object extend [ {pattern} <primitive:#{name}> ]
        Class extend [ {pattern} <primitive:#{name}> ]
        | made ended |
        made := ended := 0.
        (Kinds all copyWith: Fallback new) do: [:receiver |
            Kinds tuples: {arity} from: (Kinds {kinds} reject: [:each | {is_unsafe}]) after: {{}} \
            do: [:arguments |
                made := made + 1.
                (Kinds try: [receiver perform: #{selector} withArguments: arguments]) isSymbol
                    ifTrue: [ended := ended + 1]]].
        Transcript cr; show: (made > 40 and: [made = ended])"
    ));
    output.lines().last().unwrap_or_default().into()
}

#[test]
fn every_primitive_checks_every_operand() {
    let primitives = primitives();
    assert!(primitives.len() > 180, "found only {}", primitives.len());
    for (name, arity) in primitives {
        if name != READS_INPUT && !MOVES_MARKS.contains(&name.as_str()) {
            assert_eq!(exercise(&name, arity), "true", "{name}");
        }
    }
}

#[test]
fn marks_out_of_turn_end_in_a_value_or_an_error() {
    for argument in ["nil", "0", "-1", "1", "1000", "'a'", "[1]", "[:a :b | a]", "[^1]"] {
        for steps in [
            "pop; pop; pop; cleanup",
            "handler: it",
            "handler: it; cleanup",
            "guard: it",
            "guard: it; pop; pop",
        ] {
            let source = format!(
                "class T [
                    handler: x <primitive:#Exception_PUSH_HANDLER>
                    guard: x <primitive:#Exception_PUSH_CLEANUP>
                    pop <primitive:#Exception_POP_MARK>
                    cleanup <primitive:#Exception_POP_CLEANUP>
                    run [ | it | it := {argument}. [self yourself; {steps}. ^1 / 0] ensure: [2] ]
                ]
                'started' print. [T new run] on: ZeroDivide do: [3]. [T new run] on: Error do: [4]"
            );
            let outcome = run(&mut command(["run", "-"]), &source);
            assert!(matches!(outcome.status, Some(0 | 1)), "{source}: {outcome:?}");
            assert!(outcome.stdout.starts_with("started\n"), "{source}: {outcome:?}");
        }
    }
}

#[test]
fn objects_with_any_value_in_any_field_give_values_or_errors() {
    let output = output_of(&format!(
        "{KINDS}
        | tried |
        tried := 0.
        {{#(1 2) asOrderedCollection. #(1 2) asSet. {{1 -> 2}} asDictionary. 1 to: 2. \
        'ab' readStream. '' writeStream.
            1 -> 2. Error new. thisContext. Random seed: 1. Row new: 1. Line new: 1}} do: [:model |
            1 to: model class instSize do: [:field |
                Kinds few do: [:value |
                    #(size printString hash copy first next contents position) do: [:selector |
                        (value = (2 ** 64) and: [selector ~= #size]) ifFalse: [
                            tried := tried + 1.
                            Kinds try: [model deepCopy instVarAt: field put: value; perform: \
                            selector]]]]]].
        (tried > 2000) print"
    ));
    assert_eq!(output, "true\n");
}

/// The optimiser replaces these with its own instructions, at sites that have seen one class.
#[test]
fn intrinsics_give_what_their_primitives_do_for_every_operand() {
    let probes = [
        ("Integer_ADD", 1),
        ("Float_DIV", 1),
        ("Integer_FLOOR_MOD", 1),
        ("Integer_BIT_SHIFT", 1),
        ("Integer_SHIFT_RIGHT", 1),
        ("Double_LT", 1),
        ("Integer_NE", 1),
        ("Number_SQRT", 0),
        ("Object_SAME", 1),
        ("Boolean_NOT", 0),
        ("Array_SIZE", 0),
        ("String_SIZE", 0),
        ("Array_AT", 1),
        ("String_AT", 1),
        ("ByteArray_AT", 1),
        ("Array_AT_PUT", 2),
        ("Object_Class_BASICNEW", 0),
        ("Array_Class_NEW", 1),
        ("Object_Class_BASICNEW_SIZED", 1),
        ("Object_BASIC_SIZE", 0),
        ("Object_BASIC_AT", 1),
        ("Object_BASIC_AT_PUT", 2),
        ("String_EQ", 1),
        ("BlockDescriptor_NUM_ARGS", 0),
        ("BlockDescriptor_VALUE_1_ARG", 1),
        ("Boolean_IFTRUE", 1),
    ];
    for (name, arity) in probes {
        let message = ["probe", "probe: a", "probe: a with: b"][arity];
        let sites = format!("[:receiver :a :b | receiver {message}]. ").repeat(50);
        let source = format!(
            "{KINDS}
            Object extend [ {message} <primitive:#{name}> ]
            Class extend [ {message} <primitive:#{name}> ]
            Kinds all withIndexDo: [:receiver :index |
                {{1. 1. 1. 1}}, Kinds all do: [:argument |
                    ([(({{{sites}}} at: index) value: receiver value: argument value: 7) \
                    _basicDescription]
                        on: Error do: [:error | error className]) print]]"
        );
        let output = |flags: &[&str]| run(command(["run", "-"]).args(flags), &source).success();
        same_text(name, &output(&["--plain"]), &output(&["--optimise-after", "2"])).unwrap();
    }
}
