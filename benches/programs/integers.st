"Integer loops: count the right triangles whose whole sides share no factor."

class Triangles [
    divisorOf: m and: n [
        | a b rest |
        a := m.
        b := n.
        [b > 0] whileTrue: [rest := a \\ b. a := b. b := rest].
        ^a
    ]

    run: longest [
        | count |
        count := 0.
        1 to: longest do: [:a |
            | c |
            c := a.
            a to: longest do: [:b |
                | square |
                square := a * a + (b * b).
                [c * c < square] whileTrue: [c := c + 1].
                (c * c = square and: [(self divisorOf: a and: b) = 1])
                    ifTrue: [count := count + 1]]].
        ^count
    ]
]

| size expected result |
size := 5000. expected := 890.
(Smalltalk arguments includes: 'small') ifTrue: [size := 550. expected := 97].
result := Triangles new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('integers ', result printString) print
