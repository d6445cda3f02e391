"An endless stream of numbers from 0 to 1, by the Mersenne Twister MT19937. One seed always gives one
sequence."
class Random : Stream [
    | _state _used |
    class | Source |

    "A generator with a seed. `new` takes one from the clock."
    class seed: integer [ ^self basicNew setSeed: integer ]
    class new [ ^self basicNew setSeed ]
    setSeed [ self setSeed: (self _microseconds + self identityHash bitAnd: 16r3FFFFFFF) ]
    setSeed: integer [
        | word |
        word := integer bitOr: 1.
        _state := Array new: 624.
        1 to: 624 do: [:index |
            word := (word bitXor: (word bitShift: -30)) * 1812433253 bitAnd: 16rFFFFFFFF.
            _state at: index put: word].
        _used := 624
    ]

    "The generator that all may share, and its answers."
    class source [ ^Source ifNil: [Source := self new] ]
    class default [ ^self source ]
    class next [ ^self source next ]
    class between: low and: high [ ^self source between: low and: high ]

    "The number of words of state."
    class mtSize [ ^624 ]

    "A FloatD; an Integer that is at least 0 and less than a limit; one between two, inclusive."
    next [ ^self _nextWord / 4294967295.0d ]
    nextLimit: limit [
        ^(limit isInteger and: [limit between: 0 and: 16rFFFFFFFF])
            ifTrue: [self _nextWord * limit bitShift: -32]
            ifFalse: [self _nextBeyondWord: limit]
    ]
    between: low and: high [ ^low + (self nextLimit: high - low + 1) ]
    nextInt: limit [ ^self between: 1 and: limit ]

    "It never ends, and cannot be written."
    atEnd [ ^false ]
    nextPut: value [ ^self shouldNotImplement ]

    "How unevenly so many draws fall in a range. A good generator answers about the range."
    chiSquare [ ^self chiSquare: 1000 range: 100 ]
    chiSquare: count range: range [
        | tallies |
        tallies := Array new: range withAll: 0.
        count timesRepeat: [
            | index |
            index := self between: 1 and: range.
            tallies at: index put: (tallies at: index) + 1].
        ^range asFloat * (tallies inject: 0 into: [:sum :each | sum + each squared]) / count - count
    ]

    postCopy [ _state := _state copy ]

    _nextWord [
        | word |
        _used = 624 ifTrue: [self _twist].
        word := _state at: (_used := _used + 1).
        word := word bitXor: (word bitShift: -11).
        word := word bitXor: ((word bitShift: 7) bitAnd: 16r9D2C5680).
        word := word bitXor: ((word bitShift: 15) bitAnd: 16rEFC60000).
        ^word bitXor: (word bitShift: -18)
    ]
    _twist [
        1 to: 624 do: [:index |
            | joined |
            joined := ((_state at: index) bitAnd: 16r80000000) bitOr: ((_state at: index \\ 624 + 1) bitAnd: 16r7FFFFFFF).
            _state at: index put: (((_state at: index + 396 \\ 624 + 1) bitXor: (joined bitShift: -1))
                bitXor: (joined bitAnd: 1) * 16r9908B0DF)].
        _used := 0
    ]
    _nextBeyondWord: limit [
        | bits words |
        limit < 0 ifTrue: [^self primitiveFailed].
        words := limit ceiling highBit // 32 + 2.
        bits := 0.
        words timesRepeat: [bits := (bits bitShift: 32) + self _nextWord].
        ^(bits / (1 bitShift: words * 32) * limit) truncated
    ]
    _microseconds <primitive:#Time_MICROSECONDS>
]
