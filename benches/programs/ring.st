"Process switches: a token goes round a ring of 503 processes."

class Station [
    | number next token arrived |

    initialize: position [ number := position. arrived := Semaphore new ]
    next: station [ next := station ]
    take: count [ token := count. arrived signal ]

    "Answers its number if the count ends here."
    run [
        [arrived wait. token > 0] whileTrue: [next take: token - 1].
        ^number
    ]

    class pass: count [
        | stations done last |
        stations := (1 to: 503) collect: [:number | Station new: number].
        done := Semaphore new.
        stations doWithIndex: [:station :index |
            station next: (stations at: index \\ stations size + 1).
            [last := station run. done signal] fork].
        stations first take: count.
        done wait.
        ^last
    ]
]

| size expected result |
size := 2000000. expected := 73.
(Smalltalk arguments includes: 'small') ifTrue: [size := 50000. expected := 204].
result := Station pass: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('ring ', result printString) print
