"The clocks."
class Time [
    "The time since the VM started, which never goes back."
    class microsecondClockValue <primitive:#Time_MICROSECONDS>
    class millisecondClockValue [ ^self microsecondClockValue // 1000 ]
    class millisecondClock [ ^self millisecondClockValue ]

    "How long a block takes."
    class microsecondsToRun: block [
        | start |
        start := self microsecondClockValue.
        block value.
        ^self microsecondClockValue - start
    ]
    class millisecondsToRun: block [ ^(self microsecondsToRun: block) // 1000 ]

    "The time since the start of 1970, in UTC."
    class microsecondsSinceEpoch <primitive:#Time_MICROSECONDS_SINCE_EPOCH>
    class secondsSinceEpoch [ ^self microsecondsSinceEpoch // 1000000 ]
]
