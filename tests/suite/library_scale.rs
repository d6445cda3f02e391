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
        {(1 to: 1000000) sorted. (200000 to: 1 by: -1) sorted. (Array new: 200000 withAll: 7) sorted.
            ((1 to: 200000) collect: [:i | i * 7919 \\\\ 200003]) asSortedCollection.
            (100000 to: 1 by: -1) asLinkedList sort}
            do: [:each | each isSorted print]";
    assert_eq!(output_of(source), "true\n".repeat(5));
}
