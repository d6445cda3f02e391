"A hot loop in a long function gets fast code for its own statement, which then hands the frame back
to the baseline with its variables, its open cells and its home as they should be."
class Long [
    | kept |
    keep: block [ kept := block ]
    kept [ ^kept ]
    run: k [
        | s copy shared late |
        s := 0. shared := 0.
        s := s + (k * 1) - (k * 1) + 1 - 1 + (k \\ 1) + (0 * k) + (k // 9000).
        s := s + (k * 2) - (k * 2) + 2 - 2 + (k \\ 1) + (0 * k) + (k // 9000).
        s := s + (k * 3) - (k * 3) + 3 - 3 + (k \\ 1) + (0 * k) + (k // 9000).
        s := s + (k * 4) - (k * 4) + 4 - 4 + (k \\ 1) + (0 * k) + (k // 9000).
        s := s + (k * 5) - (k * 5) + 5 - 5 + (k \\ 1) + (0 * k) + (k // 9000).
        s := s + (k * 6) - (k * 6) + 6 - 6 + (k \\ 1) + (0 * k) + (k // 9000).
        s := s + (k * 7) - (k * 7) + 7 - 7 + (k \\ 1) + (0 * k) + (k // 9000).
        s := s + (k * 8) - (k * 8) + 8 - 8 + (k \\ 1) + (0 * k) + (k // 9000).
        1 to: 1500 do: [:i | s := s + i. copy := s. late := 7].
        {s. copy. late} print.
        1 to: 1500 do: [:i | i = 1400 ifTrue: [self keep: [shared := shared + 1]]. shared := i].
        kept value print.
        1 to: 3000 do: [:i | kept value. s := s + (i > 1200 ifTrue: [0.5d] ifFalse: [1])].
        {s. shared} print.
        (1 to: 1500) do: [:i | (k = 2 and: [i = 1450]) ifTrue: [^#early]].
        self keep: [:i | (k = 3 and: [i = 1300]) ifTrue: [^#escaped]].
        1 to: 1500 do: [:i | kept value: i].
        self keep: [shared := shared + 1].
        ^(1 to: 1500) inject: 0 into: [:sum :i | sum + i]
    ]
]
| long |
long := Long new.
1 to: 4 do: [:k | (long run: k) print].
long kept value print
