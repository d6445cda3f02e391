"Arrays: fill one with random integers and sort it in place."

class Sorter [
    sort: items from: low to: high [
        | pivot i j held |
        low >= high ifTrue: [^self].
        pivot := items at: low.
        i := low.
        j := high.
        [i <= j] whileTrue: [
            [(items at: i) < pivot] whileTrue: [i := i + 1].
            [(items at: j) > pivot] whileTrue: [j := j - 1].
            i <= j ifTrue: [
                held := items at: i.
                items at: i put: (items at: j).
                items at: j put: held.
                i := i + 1.
                j := j - 1]].
        self sort: items from: low to: j.
        self sort: items from: i to: high
    ]

    run: count [
        | items seed digest |
        items := Array new: count.
        seed := 7.
        1 to: count do: [:i | seed := seed * 16807 \\ 2147483647. items at: i put: seed].
        self sort: items from: 1 to: count.
        digest := 0.
        items do: [:item | digest := digest * 31 + item \\ 1000000007].
        ^digest
    ]
]

| size expected result |
size := 600000. expected := 857892507.
(Smalltalk arguments includes: 'small') ifTrue: [size := 13000. expected := 316356482].
result := Sorter new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('quicksort ', result printString) print
