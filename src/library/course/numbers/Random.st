"A generator of random numbers. One seed always gives one sequence."
class Random [
    | _seed _count |
    class | Default |

    "A generator with a seed. `new` takes one from the clock."
    class seed: integer [ ^self new seed: integer ]
    seed: integer [ _seed := integer hash. _count := 0 ]
    initialize [ self seed: Time microsecondsSinceEpoch ]

    "The generator of `atRandom` and `shuffled`."
    class default [ ^Default ifNil: [Default := self new] ]

    "A Double that is at least 0 and less than 1; an Array of them."
    next [ ^self _nextBits / 70368744177664.0d ]
    next: count [ ^(1 to: count) collect: [:each | self next] ]

    "An Integer from 1 to a limit, or between two, inclusive."
    nextInt: limit [
        | bits range |
        limit < 1 ifTrue: [^Error new signal: 'the range of a random number cannot be empty'].
        bits := self _nextBits.
        range := 1 << 30.
        [range < limit] whileTrue: [bits := bits << 46 + self _nextBits. range := range << 46].
        ^bits \\ limit + 1
    ]
    nextInteger: limit [ ^self nextInt: limit ]
    between: low and: high [ ^low - 1 + (self nextInt: high - low + 1) ]

    _nextBits [ ^self _bitsFor: _seed at: (_count := _count + 1) ]
    _bitsFor: seed at: count <primitive:#Random_BITS>
]
