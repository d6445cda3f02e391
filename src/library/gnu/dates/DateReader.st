"Private: reads dates and times from a stream, as days or seconds. Any character may end a field,
and is mostly taken with it."
class DateReader [
    | _stream |

    class on: stream [ ^self basicNew _stream: stream ]

    "Three fields. The month comes first unless it is named second, or the first is too large."
    date [
        | a b c |
        a := self _field.
        b := self _field.
        c := self _field.
        a isString ifTrue: [^(Date newDay: b month: a year: c) days].
        (b isString or: [a between: 13 and: 31]) ifTrue: [^(Date newDay: a month: b year: c) days].
        ^((a between: 0 and: 12) ifTrue: [Date newDay: b month: a year: c] ifFalse: [Date newDay: c month: b year: a]) days
    ]

    "Hours, minutes and seconds, up to a blank."
    time [
        | fields |
        fields := OrderedCollection new.
        [fields add: self _digits. fields size < 3 & (_stream atEnd not and: [_stream next isSeparator not])] whileTrue.
        ^self _secondsIn: fields
    ]

    "The same, with a sign, and with days first if there are four fields."
    duration [
        | sign fields |
        sign := (_stream peekFor: $-) ifTrue: [-1] ifFalse: [_stream peekFor: $+. 1].
        fields := self _fieldsUpTo: 4.
        ^(fields size = 4 ifTrue: [fields removeFirst * 86400] ifFalse: [0]) + (self _secondsIn: fields) * sign
    ]

    "What may follow a date: a time of day, whose fraction of a second is dropped, and a zone."
    timeAfterDate [
        | fields |
        (self _sees: [:next | next isDigit]) ifFalse: [^0].
        fields := self _fieldsUpTo: 3.
        self _take: [:next | next isDigit].
        ^self _secondsIn: fields
    ]
    offset [
        self _take: [:next | next isSeparator].
        ^(self _sees: [:next | '+-' includes: next]) ifTrue: [self duration] ifFalse: [0]
    ]

    _stream: stream [ _stream := stream ]
    _sees: test [ ^_stream atEnd not and: [test value: _stream peek] ]
    _take: test [ ^String streamContents: [:taken | [self _sees: test] whileTrue: [taken nextPut: _stream next]] ]
    _digits [ ^(self _take: [:next | next isDigit]) inject: 0 into: [:sum :each | sum * 10 + each digitValue] ]
    _field [
        | skipped field |
        skipped := self _take: [:next | next isAlphaNumeric not].
        field := (self _sees: [:next | next isLetter])
            ifTrue: [self _take: [:next | next isLetter]]
            ifFalse: [self _digits * ((skipped endsWith: '-') ifTrue: [-1] ifFalse: [1])].
        _stream atEnd ifFalse: [_stream next].
        ^field
    ]
    _fieldsUpTo: limit [
        | fields |
        fields := OrderedCollection new.
        [
            fields add: self _digits.
            (self _sees: [:next | next isSeparator not and: [('+-' includes: next) not]])
                and: [_stream next. fields size < limit and: [self _sees: [:next | next isDigit]]]
        ] whileTrue.
        ^fields
    ]
    _secondsIn: fields [ ^(1 to: 3) inject: 0 into: [:sum :index | sum * 60 + (fields at: index ifAbsent: [0])] ]
]
