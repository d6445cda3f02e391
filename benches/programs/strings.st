"Strings: concatenate, scan, slice and run-length encode lines of text."

class Texts [
    line: n [ ^'order ', (n * 1000) printString, ': 100 balloons, ', n printString, ' coffees' ]

    encode: text [
        | out start |
        out := WriteStream on: String new.
        start := 1.
        2 to: text size + 1 do: [:i |
            (i > text size or: [(text at: i) ~= (text at: start)]) ifTrue: [
                i - start > 1 ifTrue: [out nextPutAll: (i - start) printString].
                out nextPut: (text at: start).
                start := i]].
        ^out contents
    ]

    digest: text [
        | digest |
        digest := 0.
        text do: [:character | digest := digest * 31 + character asInteger \\ 65521].
        ^digest
    ]

    run: lines [
        | total |
        total := 0.
        1 to: lines do: [:n |
            | encoded |
            encoded := self encode: (self line: n).
            total := total + (self digest: encoded).
            (encoded copyFrom: 7 to: 8) = '12' ifTrue: [total := total + 1]].
        ^total
    ]
]

| size expected result |
size := 60000. expected := 1969526228.
(Smalltalk arguments includes: 'small') ifTrue: [size := 800. expected := 26422719].
result := Texts new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('strings ', result printString) print
