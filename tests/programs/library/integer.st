"Integer: exact arithmetic, the three divisions, bits, radixes and number theory."
({7 / 2. -7 / 2. 7 mod: -2. -7 mod: 2. -7 rem: 2. -7 quo: 2}) printNl.
({-7 // 2. 7 // -2. -7 \\ 2. 7 \\ -2. -7 % 3}) printNl.
(-140737488355328 / -1) printNl.
((2 raisedTo: 100)) printNl.
((2 ** 100) negated // 3) printNl.
((2 ** 100) negated \\ 3) printNl.
((2 ** 200) - (2 ** 200) + 1 == 1) printNl.
((2 ** 70) == (2 ** 70)) printNl.
((2 ** 70) class) printNl.
({2 raisedTo: -2. 0 raisedTo: 0. -1 raisedTo: 10 ** 30 + 1. 1 raisedTo: 10 ** 30}) printNl.
({12 bitAnd: 10. 12 bitOr: 10. 12 bitXor: 10. 12 & 6. 12 | 1. 5 bitInvert. 7 bitClear: 2}) printNl.
({1 << 64. -9 >> 1. 1 bitShift: -1. -1 bitShift: -1000. 1 << 64 >> 63. 0 << (10 ** 30)}) printNl.
(-1 bitAnd: 16rFFFFFFFFFFFFFFFF) printNl.
({255 highBit. 8 lowBit. 255 bitCount. 5 bitAt: 3. 64 isPowerOfTwo. 6 allMask: 2. 6 anyMask: 1}) printNl.
({12 gcd: -18. 4 lcm: 6. 0 factorial. 20 factorial. 99 sqrtFloor. 4 raisedTo: 13 modulo: 497}) printNl.
1000 factorial printString size printNl.
((1 to: 30) select: #isPrime) printNl.
({(2 ** 61 - 1) isPrime. 3215031751 isPrime. 1849 isPrime}) printNl.
({255 printString: 16. -5 radix: 2. 255 storeStringBase: 16. -7 printPaddedWith: $0 to: 4}) printNl.
({Integer readFrom: 'ff' radix: 16. Integer readFrom: '-12'. Integer readFrom: '1x'}) printNl.
({-3 abs. 3 negated. -3 sign. 3 even. -3 odd. 3 squared. 3 max: 4. 3 between: 1 and: 3}) printNl.
({17 roundTo: 5. -18 roundTo: 5. 17 truncateTo: 5. 17 roundUpTo: 5. -17 roundDownTo: 5}) printNl.
({7 hash. -7 hash. 3 = 'a'. 3 ~= nil. 65 asCharacter}) printNl.
((10 ** 400) log rounded) printNl.
(Array streamContents: [:out | 9 to: 1 by: -4 do: [:i | out nextPut: i]. 2 timesRepeat: [out nextPut: 0]]) printNl.
[1 to: 2 by: 0 do: [:i | i]] on: Error do: [:error | error print].
[1 // 0] on: Error do: [:error | error print].
[(2 ** 80) \\ 0] on: Error do: [:error | error print].
[0 raisedTo: -1] on: Error do: [:error | error print].
[3 + 'a'] on: Error do: [:error | error print].
[3 < nil] on: Error do: [:error | error print].
[3 bitAnd: 1.5] on: Error do: [:error | error print].
[3 printString: 37] on: Error do: [:error | error print].
[-1 factorial] on: Error do: [:error | error print].
