"What Integer, Float and Double share. Mixed arithmetic widens Integer to Float to Double.
Comparison is exact."
Number extend [
    "The number that a String spells, or nil."
    class readFrom: text [ ^text asNumber ]

    "As `to:do:`, by a step."
    to: stop by: step do: block [
        "Each test asks the step's kind and its sign at once, so an Integer pays for one comparison."
        | each |
        each := self.
        (step _isExactAndAbove: 0)
            ifTrue: [[each <= stop] whileTrue: [block value: each. each := each + step]]
            ifFalse: [
                (step _isInexactOrEqualTo: 0)
                    ifTrue: [InexactLoop from: self to: stop by: step do: block]
                    ifFalse: [[each >= stop] whileTrue: [block value: each. each := each + step]]]
    ]

    "Signs."
    negated [ ^self * -1 ]
    abs [ ^self <= 0 ifTrue: [0 - self] ifFalse: [self] ]
    sign [ ^self > 0 ifTrue: [1] ifFalse: [self < 0 ifTrue: [-1] ifFalse: [0]] ]
    isZero [ ^self = 0 ]
    positive [ ^self >= 0 ]
    negative [ ^self < 0 ]
    strictlyPositive [ ^self > 0 ]

    "Division that truncates toward zero, which goes with `rem:`; the same as `\\`."
    quo: divisor <primitive:#Number_QUO>
    % divisor [ ^self \\ divisor ]

    "Divisibility."
    even [ ^self \\ 2 = 0 ]
    odd [ ^self \\ 2 = 1 ]
    isDivisibleBy: divisor [ ^self \\ divisor = 0 ]

    "Powers. That of two Integers is exact, or a Double if the exponent is negative."
    raisedTo: exponent <primitive:#Number_POWER>
    raisedToInteger: exponent <primitive:#Number_POWER>
    ** exponent <primitive:#Number_POWER>
    squared [ ^self * self ]
    cubed [ ^self * self * self ]
    reciprocal [ ^self raisedTo: -1 ]

    "Functions. They answer a Float for a Float and a Double otherwise. `log` is to base 10."
    sqrt <primitive:#Number_SQRT>
    exp <primitive:#Number_EXP>
    ln <primitive:#Number_LN>
    log <primitive:#Number_LOG>
    log2 <primitive:#Number_LOG2>
    log: base <primitive:#Number_LOG_BASE>

    "Trigonometry, in radians. `y arcTan: x` is the angle of the point."
    sin <primitive:#Number_SIN>
    cos <primitive:#Number_COS>
    tan <primitive:#Number_TAN>
    arcSin <primitive:#Number_ARCSIN>
    arcCos <primitive:#Number_ARCCOS>
    arcTan <primitive:#Number_ARCTAN>
    arcTan: x <primitive:#Number_ARCTAN2>
    sinh <primitive:#Number_SINH>
    cosh <primitive:#Number_COSH>
    tanh <primitive:#Number_TANH>
    degreesToRadians [ ^self * Double pi / 180 ]
    radiansToDegrees [ ^self * 180 / Double pi ]

    "The nearby Integer. `rounded` takes a half away from zero."
    truncated <primitive:#Number_TRUNCATED>
    floor <primitive:#Number_FLOOR>
    ceiling <primitive:#Number_CEILING>
    rounded <primitive:#Number_ROUNDED>

    "The nearby multiple of a quantum; the nearest number with so many decimals. Both go by the exact
    value, and take a half away from zero."
    roundTo: quantum [ ^Rounding round: self to: quantum ]
    truncateTo: quantum [ ^Rounding truncate: self to: quantum ]
    roundDownTo: quantum [ ^Rounding round: self downTo: quantum ]
    roundUpTo: quantum [ ^Rounding round: self upTo: quantum ]
    round: decimals [ ^Rounding round: self decimals: decimals ]

    "The two sides of the point, each of the receiver's class."
    integerPart [ ^self isFinite ifTrue: [self - self fractionPart] ifFalse: [self] ]
    fractionPart [ ^self rem: 1 ]

    "Conversion."
    asFloat <primitive:#Number_ASFLOAT>
    asDouble <primitive:#Number_ASDOUBLE>

    "Whether two numbers agree to about four digits. An infinity is close only to itself."
    closeTo: other [ ^Rounding is: self closeTo: other ]

    "Kinds of number."
    isNumber [ ^true ]
    isNaN [ ^self ~= self ]
    isFinite [ ^self - self = 0 ]
    isInfinite [ ^(self isFinite or: [self isNaN]) not ]

    "Text with exactly so many decimals; `printString` padded on the left."
    printShowingDecimalPlaces: decimals <primitive:#Number_WITH_DECIMALS>
    printPaddedWith: character to: width [
        ^self printString _paddedAsNumberWith: character to: width
    ]

    _quo: divisor [ ^(self / divisor) truncated ]
]
