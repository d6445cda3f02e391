"An exact number that is shown to so many decimals, as `1.50s2`."
class ScaledDecimal : Number [
    | _fraction _scale |

    "A number, with how many decimals count."
    class newFromNumber: number scale: scale [ ^self basicNew setFraction: number asFraction scale: scale ]
    setFraction: fraction scale: scale [ _fraction := fraction. _scale := scale ]

    "The exact value, and the number of decimals."
    fraction [ ^_fraction ]
    scale [ ^_scale ]

    "Arithmetic, which is exact and keeps the greater scale."
    + other [ ^self _with: other perform: #+ ]
    - other [ ^self _with: other perform: #- ]
    * other [ ^self _with: other perform: #* ]
    / other [ ^self _with: other perform: #/ ]

    "Comparison, of the values rounded to the lesser scale."
    < other [ ^self _compare: other by: #< ]
    <= other [ ^self _compare: other by: #<= ]
    > other [ ^self _compare: other by: #> ]
    >= other [ ^self _compare: other by: #>= ]
    = other [ ^other isNumber and: [self _compare: other by: #=] ]
    hash [ ^_fraction hash ]

    "The nearby Integer; the integer part, of the same scale."
    truncated [ ^_fraction truncated ]
    floor [ ^_fraction floor ]
    integerPart [ ^self coerce: self truncated ]

    "Conversion. `asFraction` drops the decimals beyond the scale."
    generality [ ^250 ]
    coerce: number [ ^ScaledDecimal newFromNumber: number scale: _scale ]
    asFraction [ ^(self _units / (10 raisedToInteger: _scale)) asFraction ]
    asDouble [ ^_fraction asDouble ]

    _units [ ^(_fraction * (10 raisedToInteger: _scale)) truncated ]
    _with: other perform: operator [
        other generality = self generality ifFalse: [^self retry: operator coercing: other].
        ^ScaledDecimal
            newFromNumber: (_fraction perform: operator with: other fraction)
            scale: (_scale max: other scale)
    ]
    _compare: other by: relation [
        | factor |
        other generality = self generality ifFalse: [^self retry: relation coercing: other].
        factor := 10 raisedToInteger: (_scale min: other scale).
        ^(_fraction * factor) rounded perform: relation with: (other fraction * factor) rounded
    ]
]
