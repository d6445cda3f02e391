//! Work that would not finish if a cost that should be linear were quadratic.

use crate::support::output_of;

#[test]
fn a_million_string_keys() {
    let source = "| map |
        map := Dictionary new.
        1 to: 1000000 do: [:i | map at: 'key', i put: i].
        {map size. map at: 'key765432'} print";
    assert_eq!(output_of(source), "{1000000. 765432}\n");
}

#[test]
fn keys_in_strides_and_a_set_drained_from_the_front() {
    let source = "| set |
        set := Set new.
        1 to: 500 do: [:x | 1 to: 500 do: [:y | set add: x << 20 + (y << 8); add: x @ y]].
        set size print.
        [set isEmpty] whileFalse: [set remove: set anyOne].
        set size print";
    assert_eq!(output_of(source), "500000\n0\n");
}

#[test]
fn a_million_appends_at_either_end() {
    let source = "| list text |
        list := OrderedCollection new.
        text := WriteStream on: String new.
        1 to: 500000 do: [:i | list addFirst: i; addLast: i. text nextPut: $a; nextPutAll: 'b '].
        500000 timesRepeat: [list addLast: list removeFirst].
        {list size. list first. text contents substrings size} print";
    assert_eq!(output_of(source), "{1000000. 1. 500000}\n");
}

#[test]
fn sorted_reversed_and_equal_input() {
    let source = "
        {(1 to: 1000000) sorted. (200000 to: 1 by: -1) sorted. \
        (Array new: 200000 withAll: 7) sorted.
            ((1 to: 200000) collect: [:i | i * 7919 \\\\ 200003]) asSortedCollection.
            (100000 to: 1 by: -1) asLinkedList sort}
            do: [:each | each isSorted print]";
    assert_eq!(output_of(source), "true\n".repeat(5));
}

#[test]
fn a_hashed_collection_that_was_large() {
    let source = "
        {Set. Bag} do: [:kind |
            | all sum |
            all := kind withAll: (1 to: 100000).
            all removeAll: (2 to: 99999).
            sum := 0.
            100000 timesRepeat: [sum := sum + all sum + all copy size].
            sum print]";
    assert_eq!(output_of(source), "10000300000\n".repeat(2));
}

#[test]
fn many_objects_found_or_removed_at_once() {
    let source = "
        {OrderedCollection. LinkedList. SortedCollection} do: [:kind |
            | all |
            all := kind withAll: (1 to: 100000).
            {all includesAll: (100000 to: 1 by: -1). all includesAny: (-100000 to: 0).
                all removeAll: (100000 to: 1 by: -2); size} print]";
    assert_eq!(output_of(source), "{true. false. 50000}\n".repeat(3));
}

#[test]
fn searches_of_a_sorted_collection() {
    let source = "| all |
        all := (2 to: 200000 by: 2) asSortedCollection: [:a :b | a > b].
        ((1 to: 200000) count: [:each | all includes: each]) print.
        ((1 to: 100000) sum: [:each | all indexOf: each]) print.
        1 to: 100000 do: [:each | all remove: each ifAbsent: []].
        all size print";
    assert_eq!(output_of(source), "100000\n3750025000\n50000\n");
}

#[test]
fn a_signal_at_each_of_many_nested_cleanups() {
    let source = "| count descend |
        count := 0.
        descend := [:n | n > 0 ifTrue: [[Warning signal. descend value: n - 1] \
        ensure: [Warning signal]]].
        [descend value: 200000] on: Warning do: [:e | count := count + 1. e resume].
        count print";
    assert_eq!(output_of(source), "400000\n");
}
