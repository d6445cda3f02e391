"An exact quotient. The primitives count on the order of the fields."
class Fraction : Number [
    | _numerator _denominator |

    "A Fraction as it is given, not reduced."
    class numerator: numerator denominator: denominator [
        denominator = 0 ifTrue: [^numerator zeroDivide].
        ^denominator < 0
            ifTrue: [self basicNew setNumerator: numerator negated setDenominator: denominator negated]
            ifFalse: [self basicNew setNumerator: numerator setDenominator: denominator]
    ]
    setNumerator: numerator setDenominator: denominator [ _numerator := numerator. _denominator := denominator ]

    "The two terms; the same value in its lowest."
    numerator [ ^_numerator ]
    denominator [ ^_denominator ]
    reduce [ ^_numerator / _denominator ]

    "Arithmetic, which reduces its result."
    + other <primitive:#Arithmetic_ADD>
    - other <primitive:#Arithmetic_SUBTRACT>
    * other <primitive:#Arithmetic_MULTIPLY>
    / other <primitive:#Arithmetic_DIVIDE>
    negated [ ^Fraction numerator: _numerator negated denominator: _denominator ]
    reciprocal [ ^Fraction numerator: _denominator denominator: _numerator ]
    squared [ ^Fraction numerator: _numerator squared denominator: _denominator squared ]
    raisedToInteger: exponent [
        ^exponent < 0
            ifTrue: [self reciprocal raisedToInteger: exponent negated]
            ifFalse: [
                Fraction
                    numerator: (_numerator raisedToInteger: exponent)
                    denominator: (_denominator raisedToInteger: exponent)]
    ]

    "Comparison. A Fraction has the hash of the float or the Integer that it equals."
    < other <primitive:#Arithmetic_LT>
    <= other <primitive:#Arithmetic_LE>
    > other <primitive:#Arithmetic_GT>
    >= other <primitive:#Arithmetic_GE>
    = other <primitive:#Arithmetic_EQ>
    ~= other <primitive:#Arithmetic_NE>
    hash [ ^_denominator = 1 ifTrue: [_numerator hash] ifFalse: [self asDouble hash] ]

    "The nearby Integer."
    truncated [ ^_numerator quo: _denominator ]
    floor [ ^_numerator // _denominator ]
    integerPart [ ^self truncated asFraction ]

    "Conversion."
    generality [ ^300 ]
    coerce: number [ ^number asFraction ]
    asFraction [ ]
    asDouble <primitive:#Arithmetic_TO_DOUBLE>
]
