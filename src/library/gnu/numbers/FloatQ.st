"The most general float, as `1.5q`. It has a FloatD's precision, which is the least that C promises of
a `long double`."
class FloatQ : AnyFloat [
    | _double |

    "The number of significant bits, the range of exponents, and where the sign is."
    class precision [ ^Double precision ]
    class emin [ ^Double emin ]
    class emax [ ^Double emax ]
    class signByte [ ^Double signByte ]

    "Coercion."
    class coerce: number [ ^number asFloatQ ]
    generality [ ^420 ]
    asDouble [ ^_double ]
    asFloatD [ ^_double ]
    asFloatE [ ^_double asFloatE ]
    exponentLetter [ ^$q ]

    "Arithmetic and comparison."
    + other [ ^self _widened: (self _with: other perform: #+) ]
    - other [ ^self _widened: (self _with: other perform: #-) ]
    * other [ ^self _widened: (self _with: other perform: #*) ]
    / other [ ^self _widened: (self _with: other perform: #/) ]
    raisedTo: exponent [ ^self _widened: (self _with: exponent perform: #raisedTo:) ]
    < other [ ^self _with: other perform: #< ]
    <= other [ ^self _with: other perform: #<= ]
    > other [ ^self _with: other perform: #> ]
    >= other [ ^self _with: other perform: #>= ]
    = other [ ^other isNumber and: [self _with: other perform: #=] ]
    ~= other [ ^(self = other) not ]
    hash [ ^_double hash ]

    "The nearby Integer."
    truncated [ ^_double truncated ]
    rounded [ ^_double rounded ]
    floor [ ^_double floor ]
    ceiling [ ^_double ceiling ]

    "Functions."
    sqrt [ ^_double sqrt asFloatQ ]
    exp [ ^_double exp asFloatQ ]
    ln [ ^_double ln asFloatQ ]
    sin [ ^_double sin asFloatQ ]
    cos [ ^_double cos asFloatQ ]
    tan [ ^_double tan asFloatQ ]
    arcSin [ ^_double arcSin asFloatQ ]
    arcCos [ ^_double arcCos asFloatQ ]
    arcTan [ ^_double arcTan asFloatQ ]
    exponent [ ^_double exponent ]
    timesTwoPower: exponent [ ^(_double timesTwoPower: exponent) asFloatQ ]

    _double: double [ _double := double ]
    _widened: result [ ^result isFloat ifTrue: [result asFloatQ] ifFalse: [result] ]
    _with: other perform: selector [
        ^_double perform: selector with: (other generality = 420 ifTrue: [other asFloatD] ifFalse: [other])
    ]
    _raisedToGeneral: exponent [ ^self raisedTo: exponent ]
    _digits [ ^_double _digits copyReplaceAll: 'd' with: 'q' ]
    _bits [ ^_double _bits ]
    _withBits: bits [ ^(_double _withBits: bits) asFloatQ ]
]
