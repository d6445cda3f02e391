"A double-precision number, as `1.5d`. It prints as the shortest text that reads back equal."
class Double : Number [
    "Constants."
    class pi [ ^3.141592653589793d ]
    class e [ ^2.718281828459045d ]
    class epsilon [ ^2.220446049250313d-16 ]
    class infinity [ ^1.0d308 * 10 ]
    class negativeInfinity [ ^self infinity negated ]
    class nan [ ^self infinity - self infinity ]

    "Arithmetic and comparison, as Float's."
    + other <primitive:#Double_ADD>
    - other <primitive:#Double_SUB>
    * other <primitive:#Double_MULT>
    / other <primitive:#Double_DIV>
    // other <primitive:#Double_FLOOR_DIV>
    \\ other <primitive:#Double_FLOOR_MOD>
    mod: other <primitive:#Double_MOD>
    rem: other <primitive:#Double_MOD>
    < other <primitive:#Double_LT>
    <= other <primitive:#Double_LE>
    > other <primitive:#Double_GT>
    >= other <primitive:#Double_GE>
    = other <primitive:#Double_EQ>
    ~= other <primitive:#Double_NE>

    "Conversion. `asInteger` truncates."
    asInteger <primitive:#Double_ASINTEGER>
    isFloat [ ^true ]

    to: stop do: block [ InexactLoop from: self to: stop by: 1 do: block ]
    to: stop by: step do: block [ InexactLoop from: self to: stop by: step do: block ]
    _isExactAndAbove: zero [ ^false ]
    _isInexactOrEqualTo: zero [ ^true ]
]
