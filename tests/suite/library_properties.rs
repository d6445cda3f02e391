//! The library's numbers, strings and collections, held to Rust's own on seeded random input.

use crate::properties::{Random, Script, braces};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{FromPrimitive, ToPrimitive};
use std::collections::{BTreeMap, VecDeque};

#[test]
fn integers_are_exact() {
    let (mut random, mut script) = (Random(1), Script::default());
    for _ in 0..1500 {
        let (a, b, count) = (random.integer(), random.integer(), random.below(140));
        let mut results = vec![("+", &a + &b), ("-", &a - &b), ("*", &a * &b), ("gcd:", a.gcd(&b))];
        results.extend([("bitAnd:", &a & &b), ("bitOr:", &a | &b), ("bitXor:", &a ^ &b)]);
        if b != BigInt::ZERO {
            results.extend([
                ("/", &a / &b),
                ("mod:", &a % &b),
                ("//", a.div_floor(&b)),
                ("\\\\", a.mod_floor(&b)),
            ]);
        }
        script.expect(
            braces(results.iter().map(|(selector, _)| format!("{a} {selector} {b}"))),
            braces(results.iter().map(|(_, result)| result)),
        );
        script.expect(
            format!(
                "{{{a} << {count}. {a} >> {count}. {a} bitShift: 0 - {count}. {a} raisedTo: {}}}",
                count % 5
            ),
            braces([&a << count, &a >> count, &a >> count, a.pow(count as u32 % 5)]),
        );
        script.expect(
            format!(
                "{{{a} < {b}. {a} >= {b}. {a} = {b}. {a} + {b} - {b} == {a}. \
                ({a} + {b} - {b}) hash = {a} hash}}"
            ),
            braces([a < b, a >= b, a == b, true, true]),
        );
        let radix = 2 + random.below(35) as u32;
        script.expect(format!("Integer readFrom: ({a} printString: {radix}) radix: {radix}"), &a);
    }
    script.check();
}

#[test]
fn fractional_numbers_compute_round_and_read_back_as_rust_does() {
    let (mut random, mut script) = (Random(2), Script::default());
    let double = |number: f64| format!("{number:e}").replace('e', "d");
    let float = |number: f32| format!("{number:.9e}");
    for _ in 0..1500 {
        let whole = random.integer();
        let x = whole.to_f64().unwrap() / [1.0, 1.0, 3.0, 1024.0][random.below(4)];
        let y = (1 + random.below(2_000_000)) as f64 / 1000.0 - 1000.0005;
        let (p, q) = ((x % 1e9) as f32, y as f32);
        let (a, b) = (double(x), double(y));
        for (operator, wide, narrow) in [
            ("+", x + y, p + q),
            ("-", x - y, p - q),
            ("*", x * y, p * q),
            ("/", x / y, p / q),
            ("rem:", x % y, p % q),
        ] {
            let singles = format!("({} {operator} {}) = {}", float(p), float(q), float(narrow));
            script.expect(
                format!("{{({a} {operator} {b}) = {}. {singles}}}", double(wide)),
                "{true. true}",
            );
        }
        let rounded =
            [x.floor(), x.ceil(), x.trunc(), x.round()].map(|it| BigInt::from_f64(it).unwrap());
        script.expect(
            format!("{{{a} floor. {a} ceiling. {a} truncated. {a} rounded}}"),
            braces(&rounded),
        );
        let (is_less, is_equal) = (whole < rounded[1], whole == rounded[0] && whole == rounded[1]);
        script.expect(
            format!(
                "{{{whole} < {a}. {a} = {whole}. {a} ~= {whole} or: [{a} hash = {whole} \
                hash]. {a} printString asNumber = {a}}}"
            ),
            braces([is_less, is_equal, true, true]),
        );
    }
    script.check();
}

#[test]
fn strings_behave_as_rust_strings_do() {
    let (mut random, mut script) = (Random(3), Script::default());
    for _ in 0..1000 {
        let (text, part) = (random.text(12), random.text(1) + "a");
        let index = text.find(&part).map_or(0, |at| text[..at].chars().count() + 1);
        script.expect(format!("'{text}' findString: '{part}'"), index);
        script.expect(format!("('{text}' splitOn: '{part}') asArray"), braces(text.split(&part)));
        script.expect(format!("'{text}' substrings"), braces(text.split_whitespace()));
        script.expect(
            format!("'{text}' copyReplaceAll: '{part}' with: '--'"),
            text.replace(&part, "--"),
        );
        script.expect(
            format!("{{'{text}' trimBoth. '{text}' asUppercase. '{text}' reversed}}"),
            braces([text.trim().to_owned(), text.to_uppercase(), text.chars().rev().collect()]),
        );
        script.expect(
            format!(
                "{{'{text}' < '{part}'. '{text}' beginsWith: '{part}'. \
                '{text}' endsWith: '{part}'. '{text}' hash >= 0}}"
            ),
            braces([text < part, text.starts_with(&part), text.ends_with(&part), true]),
        );
    }
    script.check();
}

#[test]
fn lists_behave_as_a_deque_does() {
    for class in ["OrderedCollection", "LinkedList"] {
        let (mut random, mut script, mut model) = (Random(4), Script::default(), VecDeque::new());
        script.expect(format!("(it := {class} new) size"), 0);
        for step in 0..6000 {
            let (value, at) = (random.below(1000), random.below(model.len().max(1)));
            let is_growing =
                model.is_empty() || random.below(10) < if step / 600 % 2 == 0 { 7 } else { 3 };
            match (is_growing, random.below(4)) {
                (true, 0 | 1) => {
                    model.push_back(value);
                    script.expect(format!("it addLast: {value}"), value);
                }
                (true, _) => {
                    model.push_front(value);
                    script.expect(format!("it addFirst: {value}"), value);
                }
                (false, 0) => script.expect("it removeFirst", model.pop_front().unwrap()),
                (false, 1) => script.expect("it removeLast", model.pop_back().unwrap()),
                (false, 2) => {
                    script.expect(format!("it removeAt: {}", at + 1), model.remove(at).unwrap())
                }
                (false, _) => script.expect(format!("it at: {}", at + 1), model[at]),
            }
            if step % 100 == 0 {
                script.expect("it asArray", braces(&model));
            }
        }
        script.check();
    }
}

#[test]
fn a_dictionary_behaves_as_a_map_does_and_keeps_its_order() {
    let (mut random, mut script) = (Random(5), Script::default());
    // Each key's value, and the step at which the key came.
    let mut model: BTreeMap<String, (usize, usize)> = BTreeMap::new();
    script.expect("(it := Dictionary new) size", 0);
    for step in 0..8000 {
        let number = random.below(300);
        let key = [
            format!("{}", number as i64 * 7 - 900),
            format!("'k{number}'"),
            format!("{{{number}}}"),
        ][number % 3]
            .clone();
        let answer =
            |entry: Option<(usize, usize)>| entry.map_or("nil".into(), |entry| entry.0.to_string());
        match random.below(if step / 1000 % 2 == 0 { 3 } else { 12 }) {
            0 => {
                model.entry(key.clone()).or_insert((0, step)).0 = step;
                script.expect(format!("it at: {key} put: {step}"), step);
            }
            1 => script
                .expect(format!("it at: {key} ifAbsent: []"), answer(model.get(&key).copied())),
            _ => script
                .expect(format!("it removeKey: {key} ifAbsent: []"), answer(model.remove(&key))),
        }
        if step % 100 == 0 {
            let mut entries: Vec<_> = model.iter().collect();
            entries.sort_by_key(|(_, entry)| entry.1);
            script.expect("it keys printString", braces(entries.iter().map(|entry| entry.0)));
        }
    }
    script.check();
}

#[test]
fn sorting_is_stable_with_either_kind_of_block() {
    let (mut random, mut script) = (Random(6), Script::default());
    // The last lengths are past the one at which a SortedCollection starts to sort lazily.
    for length in (0..70).chain([2500, 3500]) {
        let mut items: Vec<usize> =
            (0..length).map(|index| random.below(9) * 10_000 + index).collect();
        script.expect(
            format!("(it := #({})) size", braces(&items).replace(['{', '}', '.'], "")),
            length,
        );
        items.sort_by_key(|item| item / 10_000);
        for operator in ["<", "<="] {
            let order = format!("[:a :b | a // 10000 {operator} (b // 10000)]");
            script.expect(format!("it sorted: {order}"), braces(&items));
            script.expect(format!("(it asSortedCollection: {order}) asArray"), braces(&items));
        }
    }
    script.check();
}
