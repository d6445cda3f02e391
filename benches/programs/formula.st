"Megamorphic sends: evaluate a random formula made of twelve classes of node."

class Constant [
    | number |
    number: n [ number := n ]
    at: x [ ^number ]
]
class Unknown [ at: x [ ^x ] ]

class Operation [
    | left right |
    left: l right: r [ left := l. right := r ]
]
class Sum : Operation [ at: x [ ^(left at: x) + (right at: x) ] ]
class Difference : Operation [ at: x [ ^(left at: x) - (right at: x) ] ]
class Product : Operation [ at: x [ ^(left at: x) * (right at: x) \\ 10007 ] ]
class Least : Operation [ at: x [ ^(left at: x) min: (right at: x) ] ]
class Greatest : Operation [ at: x [ ^(left at: x) max: (right at: x) ] ]
class Distance : Operation [ at: x [ ^((left at: x) - (right at: x)) abs ] ]
class Blend : Operation [ at: x [ ^(left at: x) * 3 + (right at: x) \\ 1009 ] ]
class Shifted : Operation [ at: x [ ^(left at: x + 1) + (right at: x - 1) ] ]
class Composed : Operation [ at: x [ ^left at: (right at: x) \\ 503 ] ]
class Choice : Operation [
    at: x [ ^x \\ 2 = 0 ifTrue: [left at: x] ifFalse: [right at: x] ]
]

class Plotter [
    | seed operations |
    initialize [
        seed := 2024.
        operations := {Sum. Difference. Product. Least. Greatest. Distance. Blend. Shifted.
            Composed. Choice}
    ]

    below: limit [
        seed := seed * 16807 \\ 2147483647.
        ^seed \\ limit
    ]

    formula: depth [
        | operation |
        depth = 0 ifTrue: [
            ^(self below: 2) = 0
                ifTrue: [Unknown new]
                ifFalse: [Constant new number: (self below: 100)]].
        operation := operations at: (self below: operations size) + 1.
        ^operation new left: (self formula: depth - 1) right: (self formula: depth - 1)
    ]

    run: points [
        | formula total |
        formula := self formula: 8.
        total := 0.
        1 to: points do: [:x | total := total + (formula at: x)].
        ^total
    ]
]

| size expected result |
size := 20000. expected := 52345267.
(Smalltalk arguments includes: 'small') ifTrue: [size := 1000. expected := 2596103].
result := Plotter new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('formula ', result printString) print
