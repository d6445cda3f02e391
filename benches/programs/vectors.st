"Short-lived allocation: a walk in which every operation makes a new vector."

class Vector [
    | x y |
    class x: x y: y [ ^self new setX: x y: y ]
    setX: newX y: newY [ x := newX. y := newY ]
    x [ ^x ]
    y [ ^y ]
    + other [ ^Vector x: x + other x y: y + other y ]
    scaledBy: n [ ^Vector x: x * n y: y * n ]
    turned [ ^Vector x: 0 - y y: x ]
    wrappedAt: n [ ^Vector x: x \\ n y: y \\ n ]
    dot: other [ ^x * other x + (y * other y) ]
]

class Walk [
    run: steps [
        | position heading total |
        position := Vector x: 0 y: 0.
        heading := Vector x: 2 y: 1.
        total := 0.
        1 to: steps do: [:i |
            heading := heading turned.
            position := position + (heading scaledBy: i \\ 17) wrappedAt: 1000.
            total := total + (position dot: heading) abs].
        ^total
    ]
]

| size expected result |
size := 500000. expected := 341912420.
(Smalltalk arguments includes: 'small') ifTrue: [size := 60000. expected := 41041960].
result := Walk new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('vectors ', result printString) print
