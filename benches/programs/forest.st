"Long-lived allocation: keep a forest of trees alive while replanting it."

class Tree [
    | left right weight |
    class depth: depth weight: weight [
        depth = 0 ifTrue: [^self new left: nil right: nil weight: weight].
        ^self new
            left: (self depth: depth - 1 weight: weight + 1)
            right: (self depth: depth - 1 weight: weight + 2)
            weight: weight
    ]

    left: l right: r weight: w [ left := l. right := r. weight := w ]
    total [ ^left isNil ifTrue: [weight] ifFalse: [weight + left total + right total] ]
]

class Forest [
    run: count [
        | trees seed |
        trees := (1 to: count) collect: [:i | Tree depth: 6 weight: i].
        seed := 11.
        1 to: count * 3 do: [:i |
            seed := seed * 16807 \\ 2147483647.
            trees at: seed \\ count + 1 put: (Tree depth: 6 weight: i)].
        ^trees inject: 0 into: [:sum :tree | sum + tree total]
    ]
]

| size expected result |
size := 3000. expected := 2397164120.
(Smalltalk arguments includes: 'small') ifTrue: [size := 250. expected := 17023038].
result := Forest new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('forest ', result printString) print
