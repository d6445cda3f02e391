"Ordered collections: append, select, collect, sort and fold."

class Pipeline [
    run: rounds [
        | seed total |
        seed := 5.
        total := 0.
        rounds timesRepeat: [
            | readings scores best |
            readings := OrderedCollection new.
            500 timesRepeat: [seed := seed * 16807 \\ 2147483647. readings add: seed \\ 1000].
            scores := (readings select: [:each | each \\ 3 > 0])
                collect: [:each | each * each \\ 997].
            best := (scores select: [:each | each > 800]) sort: [:a :b | a >= b].
            total := scores inject: total into: [:sum :each | sum + each].
            [best size > 10] whileTrue: [total := total + (best removeLast * best size)]].
        ^total
    ]
]

| size expected result |
size := 4000. expected := 8261797432.
(Smalltalk arguments includes: 'small') ifTrue: [size := 50. expected := 100349395].
result := Pipeline new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('pipeline ', result printString) print
