Integer extend [
    "The Integer that a String spells, or nil."
    class readFrom: text [ ^self readFrom: text radix: 10 ]
    class readFrom: text radix: radix <primitive:#Integer_Class_PARSE>
    class readFrom: text base: radix <primitive:#Integer_Class_PARSE>

    "Arithmetic. `/` truncates toward zero, and `mod:` and `rem:` take the receiver's sign."
    + other <primitive:#Integer_ADD>
    - other <primitive:#Integer_SUB>
    * other <primitive:#Integer_MULT>
    / other <primitive:#Integer_DIV>
    mod: other <primitive:#Integer_MOD>
    rem: other <primitive:#Integer_MOD>

    "Division that floors, and its remainder, which takes the divisor's sign."
    // other <primitive:#Integer_FLOOR_DIV>
    \\ other <primitive:#Integer_FLOOR_MOD>

    "Comparison."
    < other <primitive:#Integer_LT>
    <= other <primitive:#Integer_LE>
    > other <primitive:#Integer_GT>
    >= other <primitive:#Integer_GE>
    = other <primitive:#Integer_EQ>
    ~= other <primitive:#Integer_NE>

    "Bit operations, on an endless two's complement. `bitShift:` goes right for a negative count."
    bitAnd: other <primitive:#Integer_BIT_AND>
    bitOr: other <primitive:#Integer_BIT_OR>
    bitXor: other <primitive:#Integer_BIT_XOR>
    & other <primitive:#Integer_BIT_AND>
    | other <primitive:#Integer_BIT_OR>
    bitShift: count <primitive:#Integer_BIT_SHIFT>
    << count <primitive:#Integer_SHIFT_LEFT>
    >> count <primitive:#Integer_SHIFT_RIGHT>

    "Conversion."
    asFloat <primitive:#Integer_ASFLOAT>
    asInteger [ ]
    asCharacter [ ^Character new: self ]
    isInteger [ ^true ]

    "Digits in a radix from 2 to 36. `storeStringBase:` has the prefix, as in `16rFF`."
    printString: radix <primitive:#Integer_PRINT_RADIX>
    printStringBase: radix <primitive:#Integer_PRINT_RADIX>
    radix: radix <primitive:#Integer_PRINT_RADIX>
    printStringHex [ ^self printString: 16 ]
    printOn: stream base: radix [ stream nextPutAll: (self printString: radix) ]
    printPaddedWith: character to: width base: radix [
        ^(self printString: radix) _paddedAsNumberWith: character to: width
    ]
    storeStringBase: radix [
        ^(self < 0 ifTrue: ['-'] ifFalse: ['']), radix, 'r', (self abs printString: radix)
    ]

    "How many decimal digits there are."
    numberOfDigits [ ^self abs printString size ]

    "A random Integer from 1 to the receiver."
    atRandom [ ^Random default nextInt: self ]

    _isExactAndAbove: zero <primitive:#Integer_GT>
    _isInexactOrEqualTo: zero <primitive:#Integer_EQ>
]
