"Private: sorts part of an Array in place. It is not stable: it makes the comparisons that gst is seen
to make, so that elements which tie end in the same order."
class QuickSort [
    | _array _order |

    class sort: array from: first to: last by: order [ (self basicNew array: array order: order) sortFrom: first to: last ]

    array: array order: order [ _array := array. _order := order ]
    sortFrom: first to: last [
        | middle pivot up down kept |
        last <= first ifTrue: [^self].
        first + 1 = last ifTrue: [^self order: first and: last].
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
        self sortFrom: first to: down; sortFrom: up to: last
    ]
    order: low and: high [
        | a b |
        a := _array at: low.
        b := _array at: high.
        (_order value: a value: b) ifFalse: [_array at: low put: b; at: high put: a]
    ]
]
