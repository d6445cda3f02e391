"Closures: make, compose and call blocks that outlive their methods."

class Functions [
    adder: n [ ^[:x | x + n] ]
    scaler: n [ ^[:x | x * n \\ 65521] ]
    compose: f with: g [ ^[:x | g value: (f value: x)] ]

    accumulator [
        | sum |
        sum := 0.
        ^[:x | sum := sum + x]
    ]

    run: rounds [
        | total |
        total := 0.
        1 to: rounds do: [:round |
            | step add |
            step := self compose: (self adder: round) with: (self scaler: 31).
            add := self accumulator.
            1 to: 8 do: [:i | add value: (step value: i)].
            total := total + (add value: 0)].
        ^total
    ]
]

| size expected result |
size := 300000. expected := 78594816548.
(Smalltalk arguments includes: 'small') ifTrue: [size := 10000. expected := 2514011488].
result := Functions new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('closures ', result printString) print
