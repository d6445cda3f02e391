"Strings of every size of tile turn wide under hot code, and outlive collections."

class Scribe [
    write: text from: first [
        1 to: text size do: [:index | text at: index put: (Character value: first + index)]
    ]
    sum: text [ ^text inject: 0 into: [:sum :each | sum + each value] ]
    is: text like: other [ ^text = other ]
]

| scribe kept wrong |
scribe := Scribe new. kept := OrderedCollection new. wrong := 0.
#(0 200 254 255 70000) do: [:first |
    #(1 7 8 9 16 17 55 250 300 1008 1009) do: [:size |
        | text |
        text := String new: size.
        scribe write: text from: first.
        kept add: first -> text]].
kept do: [:each |
    | size twin |
    size := each value size.
    (scribe sum: each value) = (each key * size + (size * (size + 1) / 2)) ifFalse: [wrong := wrong + 1].
    twin := each value copy.
    (scribe is: twin like: each value) ifFalse: [wrong := wrong + 1].
    twin at: size put: $€.
    (scribe is: each value like: twin) ifTrue: [wrong := wrong + 1].
    twin at: size put: each value last.
    ((scribe is: twin like: each value) and: [scribe is: each value like: twin]) ifFalse: [wrong := wrong + 1]].
{kept size. wrong} print.
#('abc' 'a€c') do: [:literal |
    ([scribe write: literal from: 300] on: Error do: [:error | literal]) print]
