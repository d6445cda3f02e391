"A time of day. The class has the clocks."
class Time : Magnitude [
    | _seconds |

    "So long after midnight, which wraps around."
    class fromSeconds: seconds [ ^self basicNew setSeconds: seconds ]
    class hours: hours minutes: minutes seconds: seconds [ ^self fromSeconds: hours * 60 + minutes * 60 + seconds ]
    class hour: hour minute: minute second: second [ ^self hours: hour minutes: minute seconds: second ]
    class hours: count [ ^self fromSeconds: count * 3600 ]
    class minutes: count [ ^self fromSeconds: count * 60 ]
    class seconds: count [ ^self fromSeconds: count ]
    class hour: count [ ^self hours: count ]
    class minute: count [ ^self minutes: count ]
    class second: count [ ^self seconds: count ]
    class new [ ^self fromSeconds: 0 ]
    class midnight [ ^self fromSeconds: 0 ]
    class readFrom: stream [ ^self fromSeconds: (DateReader on: stream) time ]

    "The present, in the local zone or in UTC."
    class now [ ^self fromSeconds: self secondClock \\ 86400 ]
    class utcNow [ ^self fromSeconds: self utcSecondClock \\ 86400 ]

    "The seconds since the start of 1901; the nanoseconds since the VM started."
    class secondClock [ ^self utcSecondClock + self timezoneBias ]
    class utcSecondClock [ ^Calendar now ]
    class nanosecondClock [ ^self microsecondClockValue * 1000 ]
    class nanosecondClockValue [ ^self nanosecondClock ]
    class millisecondsPerDay [ ^86400000 ]

    "The local zone's name, and how many seconds it is ahead of UTC, now or at a `secondClock`."
    class timezone [ ^(Smalltalk getenv: 'TZ') ifNil: ['XXX'] ]
    class timezoneBias [ ^self timezoneBias: self utcSecondClock ]
    class timezoneBias: seconds [ ^Calendar offsetAt: seconds ]

    "What a clock shows."
    hour [ ^_seconds // 3600 \\ 24 ]
    hour24 [ ^self hour ]
    hour12 [ ^self hour - 1 \\ 12 + 1 ]
    minute [ ^_seconds // 60 \\ 60 ]
    second [ ^_seconds \\ 60 ]

    "The same parts, but negative in a negative Duration."
    hours [ ^(_seconds quo: 3600) rem: 24 ]
    minutes [ ^(_seconds quo: 60) rem: 60 ]
    seconds [ ^_seconds rem: 60 ]

    asSeconds [ ^_seconds ]
    asMilliseconds [ ^_seconds * 1000 ]
    asNanoseconds [ ^_seconds * 1000000000 ]
    setSeconds: seconds [ _seconds := seconds \\ 86400 ]

    addSeconds: count [ ^Time fromSeconds: _seconds + count ]
    addTime: other [ ^self addSeconds: other asSeconds ]
    subtractTime: other [ ^self addSeconds: other asSeconds negated ]

    < other [ ^_seconds < other asSeconds ]
    = other [ ^self class == other class and: [_seconds = other asSeconds] ]
    hash [ ^_seconds hash ]

    "As `9:05:00`."
    printOn: stream [ stream print: self hours. self _printMinutesOn: stream ]

    class _print: part after: separator on: stream [
        stream nextPutAll: separator.
        part < 10 ifTrue: [stream nextPut: $0].
        stream print: part
    ]
    _printMinutesOn: stream [ Time _print: self minutes after: ':' on: stream; _print: self seconds after: ':' on: stream ]
]

"A length of time, which may be negative."
class Duration : Time [
    class zero [ ^self fromSeconds: 0 ]
    class milliseconds: count [ ^self fromSeconds: count / 1000 ]
    class days: count [ ^self fromSeconds: count * 86400 ]
    class weeks: count [ ^self days: count * 7 ]
    class days: days hours: hours minutes: minutes seconds: seconds [
        ^self hours: days * 24 + hours minutes: minutes seconds: seconds
    ]
    class fromDays: days seconds: seconds offset: unused [ ^self fromSeconds: days * 86400 + seconds ]
    class readFrom: stream [ ^self fromSeconds: (DateReader on: stream) duration ]

    days [ ^_seconds quo: 86400 ]
    setSeconds: seconds [ _seconds := seconds ]

    "Arithmetic. The quotient of two Durations is a number."
    + other [ ^Duration fromSeconds: _seconds + other asSeconds ]
    - other [ ^Duration fromSeconds: _seconds - other asSeconds ]
    * factor [ ^Duration fromSeconds: _seconds * factor ]
    / divisor [ ^divisor isNumber ifTrue: [Duration fromSeconds: _seconds / divisor] ifFalse: [_seconds / divisor asSeconds] ]
    abs [ ^Duration fromSeconds: _seconds abs ]
    negated [ ^Duration fromSeconds: _seconds negated ]

    isZero [ ^_seconds = 0 ]
    negative [ ^_seconds < 0 ]
    positive [ ^_seconds >= 0 ]

    "As `1:09:05:00`, days first."
    printOn: stream [
        self negative ifTrue: [stream nextPut: $-; print: self negated. ^self].
        stream print: self days.
        Time _print: self hours after: ':' on: stream.
        self _printMinutesOn: stream
    ]
    storeOn: stream [
        stream nextPutAll: '(%1 days: %2 hours: %3 minutes: %4 seconds: %5)'
            % {self class. self days. self hours. self minutes. self seconds storeString}
    ]
]
