"Private: reads a number from a stream: a minus, digits, decimals, and in radix 10 an exponent."
class NumberReader [
    | _stream _radix _count |

    class read: stream radix: radix [
        ^(self basicNew _stream: (stream isCharacterArray ifTrue: [stream readStream] ifFalse: [stream]) radix: radix) _number
    ]

    _stream: stream radix: radix [ _stream := stream. _radix := radix ]

    _number [
        | sign digits places isFloat |
        sign := (self _takes: $-) ifTrue: [-1] ifFalse: [1].
        digits := self _digitsAfter: 0.
        places := 0.
        (isFloat := self _takes: $.) ifTrue: [digits := self _digitsAfter: digits. places := _count].
        (_radix = 10 and: [(self _takes: $e) or: [self _takes: $E]]) ifTrue: [
            _stream atEnd ifTrue: [^sign * digits / (10 raisedToInteger: places)].
            isFloat := true.
            places := places - self _exponent].
        isFloat ifFalse: [^sign * digits].
        "Beyond these bounds the value is infinite or zero, and its power slow to find."
        places := places min: digits highBit + 1100 max: -1100.
        ^(sign * digits / (_radix raisedToInteger: places)) asFloatD
    ]

    _exponent [
        (self _takes: $-) ifTrue: [^(self _digitsAfter: 0) negated].
        self _takes: $+.
        ^self _digitsAfter: 0
    ]

    _takes: character [ ^_stream peek == character and: [_stream next. true] ]

    _digitsAfter: start [
        | value digit |
        value := start.
        _count := 0.
        [(digit := self _valueOf: _stream peek) < _radix] whileTrue: [
            _stream next.
            value := value * _radix + digit.
            _count := _count + 1].
        ^value
    ]

    _valueOf: character [
        | code |
        character == nil ifTrue: [^_radix].
        code := character value.
        (code between: 48 and: 57) ifTrue: [^code - 48].
        ^((code bitOr: 32) between: 97 and: 122) ifTrue: [(code bitOr: 32) - 87] ifFalse: [_radix]
    ]
]

String extend [
    "The number, or the Integer, that the String starts with; 0 if there is none."
    asNumber [ ^NumberReader read: self radix: 10 ]
    asInteger <primitive:#Arithmetic_LEADING_INTEGER>
]
