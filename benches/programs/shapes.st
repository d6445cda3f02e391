"Polymorphic sends: three classes of shape meet at each site."

class Square [
    | side |
    side: n [ side := n ]
    area [ ^side * side ]
    perimeter [ ^4 * side ]
    grow [ side := side \\ 50 + 1 ]
]

class Oblong [
    | width height |
    width: w height: h [ width := w. height := h ]
    area [ ^width * height ]
    perimeter [ ^2 * (width + height) ]
    grow [ width := width \\ 40 + 1 ]
]

class Frame [
    | outer inner |
    outer: o inner: i [ outer := o. inner := i ]
    area [ ^outer * outer - (inner * inner) ]
    perimeter [ ^4 * (outer + inner) ]
    grow [ inner := inner \\ (outer - 1) + 1 ]
]

class Survey [
    shape: n [
        | kind |
        kind := n * n \\ 7.
        kind < 2 ifTrue: [^Square new side: n \\ 13 + 1].
        kind = 2 ifTrue: [^Oblong new width: n \\ 11 + 1 height: n \\ 5 + 1].
        ^Frame new outer: n \\ 9 + 10 inner: 3
    ]

    run: rounds [
        | shapes total |
        shapes := Array new: 300.
        1 to: shapes size do: [:i | shapes at: i put: (self shape: i)].
        total := 0.
        rounds timesRepeat: [
            shapes do: [:shape |
                shape grow.
                total := total + shape area - shape perimeter]].
        ^total
    ]
]

| size expected result |
size := 8000. expected := 821442419.
(Smalltalk arguments includes: 'small') ifTrue: [size := 300. expected := 30800955].
result := Survey new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('shapes ', result printString) print
