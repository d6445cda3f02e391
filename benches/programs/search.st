"Non-local return: leave a tree walk and an array's do: at the first match."

class Branch [
    | left key right |
    class from: low to: high [
        | middle |
        low > high ifTrue: [^nil].
        middle := low + high // 2.
        ^self new
            left: (self from: low to: middle - 1)
            key: middle * 37 \\ 101
            right: (self from: middle + 1 to: high)
    ]

    left: l key: k right: r [ left := l. key := k. right := r ]

    do: visit [
        left notNil ifTrue: [left do: visit].
        visit value: key.
        right notNil ifTrue: [right do: visit]
    ]
]

class Finder [
    in: keys multipleOf: n [
        keys do: [:key | key \\ n = 0 ifTrue: [^key]].
        ^0
    ]

    in: keys above: limit [
        keys do: [:key | key > limit ifTrue: [^key]].
        ^0
    ]

    run: rounds [
        | tree squares total |
        tree := Branch from: 1 to: 31.
        squares := Array new: 12.
        1 to: squares size do: [:i | squares at: i put: i * i].
        total := 0.
        1 to: rounds do: [:i |
            total := total + (self in: tree multipleOf: i \\ 13 + 2).
            total := total + (self in: squares above: i \\ 150)].
        ^total
    ]
]

| size expected result |
size := 400000. expected := 55881993.
(Smalltalk arguments includes: 'small') ifTrue: [size := 12000. expected := 1676538].
result := Finder new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('search ', result printString) print
