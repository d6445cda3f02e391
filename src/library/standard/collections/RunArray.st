"A sequence that is read as runs of equal elements. It stores each element by itself."
class RunArray : OrderedCollection [
    "Runs a block with each run's element and length."
    objectsAndRunLengthsDo: block [
        | start |
        start := 1.
        1 to: self size do: [:index |
            (index = self size or: [(self at: index + 1) ~= (self at: start)])
                ifTrue: [block value: (self at: start) value: index - start + 1. start := index + 1]]
    ]

    "The runs, each as `element -> length`."
    map [
        | runs |
        runs := OrderedCollection new.
        self objectsAndRunLengthsDo: [:each :length | runs add: each -> length].
        ^runs
    ]
]
