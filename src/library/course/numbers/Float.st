"A single-precision number, as `1.5`. Its `asString` has at most five decimals; its `printString`
reads back equal."
class Float : Number [
    "Constants."
    class pi [ ^3.1415927 ]
    class e [ ^2.7182817 ]
    class epsilon [ ^1.1920929e-7 ]
    class infinity [ ^Double infinity asFloat ]
    class negativeInfinity [ ^self infinity negated ]
    class nan [ ^Double nan asFloat ]

    "Arithmetic and comparison, as Integer's but for `/`. `//` answers an Integer."
    + other <primitive:#Float_ADD>
    - other <primitive:#Float_SUB>
    * other <primitive:#Float_MULT>
    / other <primitive:#Float_DIV>
    // other <primitive:#Float_FLOOR_DIV>
    \\ other <primitive:#Float_FLOOR_MOD>
    mod: other <primitive:#Float_MOD>
    rem: other <primitive:#Float_MOD>
    < other <primitive:#Float_LT>
    <= other <primitive:#Float_LE>
    > other <primitive:#Float_GT>
    >= other <primitive:#Float_GE>
    = other <primitive:#Float_EQ>
    ~= other <primitive:#Float_NE>

    "Conversion. `asInteger` truncates."
    asInteger <primitive:#Float_ASINTEGER>
    isFloat [ ^true ]

    to: stop do: block [ InexactLoop from: self to: stop by: 1 do: block ]
    to: stop by: step do: block [ InexactLoop from: self to: stop by: step do: block ]
    _isExactAndAbove: zero [ ^false ]
    _isInexactOrEqualTo: zero [ ^true ]
]
