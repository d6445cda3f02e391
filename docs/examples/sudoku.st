"Solves the sudoku in a file: 81 cells, with a period or 0 for an empty one.

    stvm run sudoku.st -- puzzle.txt"

class Sudoku [
    | cells peers |

    initialize: text [
        cells := (text select: [:each | each isDigit or: [each = $.]]) asArray collect: [:each | each digitValue max: 0].
        cells size = 81 ifFalse: [self error: 'a puzzle has 81 cells, not ', cells size].
        peers := cells keys collect: [:cell | cells keys select: [:other | self does: cell see: other]]
    ]

    does: cell see: other [
        | a b |
        a := self placeOf: cell.
        b := self placeOf: other.
        ^a ~= b and: [a x = b x or: [a y = b y or: [a // 3 = (b // 3)]]]
    ]

    placeOf: cell [ ^cell - 1 \\ 9 @ (cell - 1 // 9) ]

    candidatesFor: cell [ ^(1 to: 9) difference: (cells atAll: (peers at: cell)) ]

    isConsistent [
        ^cells keys allSatisfy: [:cell | (cells at: cell) = 0 or: [(self candidatesFor: cell) includes: (cells at: cell)]]
    ]

    "Fills the cell with the fewest candidates first, and backtracks."
    solve [
        | open cell |
        open := cells keys select: [:each | (cells at: each) = 0].
        open isEmpty ifTrue: [^true].
        cell := open detectMin: [:each | (self candidatesFor: each) size].
        (self candidatesFor: cell) do: [:digit |
            cells at: cell put: digit.
            self solve ifTrue: [^true]].
        cells at: cell put: 0.
        ^false
    ]

    printOn: stream [
        (1 to: 81 by: 9)
            do: [:start | stream << (' ' join: (cells copyFrom: start to: start + 8))]
            separatedBy: [stream cr]
    ]
]

[
    | puzzle |
    Smalltalk arguments size = 1 ifFalse: [Error signal: 'usage: stvm run sudoku.st -- FILE'].
    puzzle := Sudoku new: (File read: Smalltalk arguments first).
    (puzzle isConsistent and: [puzzle solve]) ifFalse: [Error signal: 'the puzzle has no solution'].
    puzzle printNl
] on: Error do: [:error | Stderr show: error messageText. Smalltalk exit: 1]
