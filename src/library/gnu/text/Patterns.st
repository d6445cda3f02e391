"Private: fills in the `%` escapes of a text."
class Template [
    | _text _next _values |

    class fill: text with: values [ ^(self basicNew _text: text values: values) _filled ]

    _text: text values: values [ _text := text. _next := 1. _values := values ]
    _filled [
        | stream |
        stream := WriteStream on: (_text species new: _text size + 16).
        [stream nextPutAll: (self _upTo: $%). _next > (_text size + 1)]
            whileFalse: [stream display: self _expansion].
        ^stream contents
    ]
    _expansion [
        | yes no condition |
        (self _skip: $%) ifTrue: [^'%'].
        (self _skip: $<) ifFalse: [^self _value].
        yes := self _upTo: $|.
        no := self _upTo: $>.
        condition := self _value.
        ^condition ifTrue: [yes] ifFalse: [no]
    ]
    _value [
        | digit |
        (self _skip: $() ifTrue: [^_values at: (self _upTo: $))].
        digit := _text at: _next ifAbsent: [nil].
        _next := _next + 1.
        ^_values at: digit digitValue
    ]
    _skip: character [
        ^(_text at: _next ifAbsent: [nil]) == character and: [_next := _next + 1. true]
    ]
    _upTo: character [
        "Goes one beyond the end of the text if the character is missing."
        | start end |
        start := _next min: _text size + 1.
        end := _text indexOf: character startingAt: start ifAbsent: [_text size + 1].
        _next := end + 1.
        ^_text copyFrom: start to: end - 1
    ]
]

"Private: searches for patterns in which `*` is any run and `#` any character."
class Wildcards [
    "The pieces between the stars fit as early as they can, but for the last, which fits as late."
    class find: pattern in: text startingAt: start [
        | pieces first next |
        pieces := pattern _splitWhere: [:each | each == $*].
        first := (self place: pieces first in: text among: (start to: text size + 1)) ifNil: [^nil].
        next := first + pieces first size.
        2 to: pieces size do: [:index |
            | places |
            places := index = pieces size ifTrue: [text size + 1 to: next by: -1] ifFalse: [next to: text size + 1].
            next := ((self place: (pieces at: index) in: text among: places) ifNil: [^nil]) + (pieces at: index) size].
        ^first to: next - 1
    ]
    class place: piece in: text among: places [
        ^places detect: [:place | self does: piece fit: text at: place] ifNone: [nil]
    ]
    class does: piece fit: text at: place [
        place + piece size - 1 > text size ifTrue: [^false].
        piece keysAndValuesDo: [:index :each | (each == $# or: [each == (text at: place + index - 1)]) ifFalse: [^false]].
        ^true
    ]
]

"Private: an edit distance, in which a change of case costs least."
class Similarity [
    class costFrom: text to: other [
        | row |
        row := (0 to: other size) asArray collect: [:count | count * 4].
        text do: [:each |
            | diagonal |
            diagonal := row at: 1.
            row at: 1 put: diagonal + 4.
            other keysAndValuesDo: [:index :wanted |
                | cost |
                cost := diagonal + (self costFor: each becoming: wanted).
                diagonal := row at: index + 1.
                row at: index + 1 put: (cost min: (diagonal min: (row at: index)) + 4)]].
        ^row last
    ]
    class costFor: character becoming: other [
        character == other ifTrue: [^0].
        ^character asLowercase == other asLowercase ifTrue: [3] ifFalse: [7]
    ]
]
