"Private: sorts part of an Array in place. It is not stable: it makes the comparisons that gst is seen
to make, so that elements which tie end in the same order."
class QuickSort [
    | _array _order |

    class sort: array from: first to: last by: order [
        (self basicNew array: array order: order) sortFrom: first to: last depth: 0
    ]

    array: array order: order [ _array := array. _order := order ]
    sortFrom: first to: last depth: depth [
        | middle pivot up down kept |
        last <= first ifTrue: [^self].
        first + 1 = last ifTrue: [^self order: first and: last].
        (depth > 24 and: [last - first > 300]) ifTrue: [^self mergeFrom: first to: last].
        middle := first + last // 2.
        self order: first and: middle; order: middle and: last; order: first and: last.
        pivot := _array at: middle.
        up := first.
        down := last.
        [
            [up <= last and: [_order value: (_array at: up) value: pivot]] whileTrue: [up := up + 1].
            [down >= first and: [_order value: pivot value: (_array at: down)]] whileTrue: [down := down - 1].
            up < down
        ] whileTrue: [
            kept := _array at: up.
            _array at: up put: (_array at: down); at: down put: kept.
            up := up + 1.
            down := down - 1].
        up = down ifTrue: [up := up + 1. down := down - 1].
        self sortFrom: first to: down depth: depth + 1; sortFrom: up to: last depth: depth + 1
    ]
    mergeFrom: first to: last [
        "Under a block like `<=`, a range with few distinct values hardly shrinks at each partition."
        | part |
        part := (Array new: last - first + 1) replaceFrom: 1 to: last - first + 1 with: _array startingAt: first.
        _array replaceFrom: first to: last with: (MergeSort sort: part by: _order) startingAt: 1
    ]
    order: low and: high [
        | a b |
        a := _array at: low.
        b := _array at: high.
        (_order value: a value: b) ifFalse: [_array at: low put: b; at: high put: a]
    ]
]
