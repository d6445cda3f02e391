"Nested arrays: generations of Conway's Life on a board with a dead border."

class Life [
    | cells spare |
    initialize [
        cells := self emptyBoard.
        spare := self emptyBoard.
        2 to: 65 do: [:y |
            2 to: 65 do: [:x | x * x + (y * 7 * x) + y \\ 11 < 4 ifTrue: [(cells at: y) at: x put: 1]]]
    ]

    emptyBoard [ ^(1 to: 66) collect: [:y | Array new: 66 withAll: 0] ]

    "Answers how many cells live afterwards."
    step [
        | population old |
        population := 0.
        2 to: 65 do: [:y |
            | above row below next |
            above := cells at: y - 1.
            row := cells at: y.
            below := cells at: y + 1.
            next := spare at: y.
            2 to: 65 do: [:x |
                | neighbours |
                neighbours := (above at: x - 1) + (above at: x) + (above at: x + 1)
                    + (row at: x - 1) + (row at: x + 1)
                    + (below at: x - 1) + (below at: x) + (below at: x + 1).
                (neighbours = 3 or: [neighbours = 2 and: [(row at: x) = 1]])
                    ifTrue: [next at: x put: 1. population := population + 1]
                    ifFalse: [next at: x put: 0]]].
        old := cells.
        cells := spare.
        spare := old.
        ^population
    ]

    run: generations [
        | total |
        total := 0.
        generations timesRepeat: [total := total + self step].
        ^total
    ]
]

| size expected result |
size := 1500. expected := 251659.
(Smalltalk arguments includes: 'small') ifTrue: [size := 15. expected := 14109].
result := Life new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('life ', result printString) print
