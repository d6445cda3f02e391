"A whole number, exact up to 16,777,216 bits."
class Integer : Number [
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
    bitInvert [ ^-1 - self ]
    bitClear: mask [ ^self bitAnd: mask bitInvert ]
    bitAt: index put: bit [ ^(self bitClear: 1 << (index - 1)) bitOr: bit << (index - 1) ]

    "Questions about bits, which count from 1."
    bitAt: index [ ^(self bitShift: 1 - index) bitAnd: 1 ]
    allMask: mask [ ^(self bitAnd: mask) = mask ]
    anyMask: mask [ ^(self bitAnd: mask) ~= 0 ]
    noMask: mask [ ^(self bitAnd: mask) = 0 ]
    highBit <primitive:#Integer_HIGH_BIT>
    lowBit [ ^(self bitAnd: self negated) highBit ]
    bitCount <primitive:#Integer_BIT_COUNT>
    isPowerOfTwo [ ^self > 0 and: [self noMask: self - 1] ]

    "Runs a block so many times."
    timesRepeat: block [
        | left |
        left := self.
        [left > 0] whileTrue: [block value. left := left - 1]
    ]

    "Number theory. `isPrime` is certain below 10^24, and all but certain above."
    gcd: other <primitive:#Integer_GCD>
    lcm: other [ ^self = 0 ifTrue: [0] ifFalse: [(self / (self gcd: other) * other) abs] ]
    factorial <primitive:#Integer_FACTORIAL>
    sqrtFloor <primitive:#Integer_SQRT_FLOOR>
    raisedTo: exponent modulo: modulus <primitive:#Integer_POWER_MODULO>
    isPrime [ ^Primes includes: self ]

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
