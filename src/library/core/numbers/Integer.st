"A whole number, exact up to 16,777,216 bits."
class Integer : Number [
    "The receiver with all its bits changed; without those of a mask; with one set to 0 or 1."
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
    lcm: other [ ^self = 0 ifTrue: [0] ifFalse: [(self // (self gcd: other) * other) abs] ]
    factorial <primitive:#Integer_FACTORIAL>
    sqrtFloor <primitive:#Integer_SQRT_FLOOR>
    raisedTo: exponent modulo: modulus <primitive:#Integer_POWER_MODULO>
    isPrime [ ^Primes includes: self ]
]
