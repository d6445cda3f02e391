Fraction extend [
    "Conversion."
    class coerce: number [ ^number asFraction ]
    asFloatD <primitive:#Arithmetic_TO_DOUBLE>
    asFloatE <primitive:#Arithmetic_TO_FLOAT>
    isRational [ ^true ]

    "Each is made from those of the two terms."
    sqrt [ ^_numerator sqrt / _denominator sqrt ]
    estimatedLog [ ^_numerator estimatedLog - _denominator estimatedLog ]

    "As `1/2`; as code."
    printOn: stream [ stream print: _numerator; nextPut: $/; print: _denominator ]
    storeOn: stream [
        stream nextPutAll: '(Fraction numerator: '; print: _numerator; nextPutAll: ' denominator: '; print: _denominator; nextPut: $)
    ]
]

ScaledDecimal extend [
    "Conversion."
    asFloatD [ ^_fraction asFloatD ]
    asFloatE [ ^_fraction asFloatE ]
    one [ ^self unity ]
    isLiteralObject [ ^true ]

    "As `1.50`, cut off at the scale; as `1.50s2`."
    displayOn: stream [
        | units digits |
        units := self _units.
        digits := units abs printPaddedWith: $0 to: _scale + 1.
        units < 0 ifTrue: [stream nextPut: $-].
        stream nextPutAll: (digits copyFrom: 1 to: digits size - _scale).
        _scale > 0 ifTrue: [stream nextPut: $.; nextPutAll: (digits copyFrom: digits size - _scale + 1 to: digits size)]
    ]
    displayString [ ^String streamContents: [:stream | self displayOn: stream] ]
    printOn: stream [ self displayOn: stream. stream nextPut: $s; print: _scale ]
    storeOn: stream [ self printOn: stream ]
    storeLiteralOn: stream [ self printOn: stream ]
]
