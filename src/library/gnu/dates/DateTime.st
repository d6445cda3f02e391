"A moment: a date and a time of day, in a zone that is some Duration ahead of UTC."
class DateTime : Date [
    | _seconds _offset |

    "The moment of these parts. Without an offset it is in UTC."
    class year: year month: month day: day hour: hour minute: minute second: second [
        ^(self newDay: day monthIndex: month year: year) setSeconds: hour * 60 + minute * 60 + second
    ]
    class year: year month: month day: day hour: hour minute: minute second: second offset: offset [
        ^(self year: year month: month day: day hour: hour minute: minute second: second) setOffset: offset
    ]
    class year: year day: day hour: hour minute: minute second: second offset: offset [
        ^(self year: year day: day hour: hour minute: minute second: second) setOffset: offset
    ]
    class date: date time: time [ ^self fromDays: date days seconds: time asSeconds ]
    class date: date time: time offset: offset [ ^(self date: date time: time) setOffset: offset ]

    "The moment so long after the start of 1901; one read from text."
    class fromDays: days seconds: seconds [ ^(self fromDays: days + (seconds // 86400)) setSeconds: seconds \\ 86400 ]
    class fromDays: days seconds: seconds offset: offset [ ^(self fromDays: days seconds: seconds) setOffset: offset ]
    class fromSeconds: seconds [ ^self fromDays: 0 seconds: seconds ]
    class fromSeconds: seconds offset: offset [ ^(self fromSeconds: seconds) setOffset: offset ]
    class readFrom: stream [
        | reader |
        reader := DateReader on: stream.
        ^self fromDays: reader date seconds: reader timeAfterDate offset: (Duration fromSeconds: reader offset)
    ]

    "The present and the start of its day, in the local zone; the clock's resolution."
    class now [ ^(self fromSeconds: Time utcSecondClock) asLocal ]
    class today [ ^self now setSeconds: 0 ]
    class clockPrecision [ ^Duration seconds: 1 ]

    "Its parts. Sunday is 1."
    dayOfWeek [ ^super dayOfWeek \\ 7 + 1 ]
    hour [ ^_seconds // 3600 ]
    hour24 [ ^self hour ]
    hour12 [ ^self asTime hour12 ]
    minute [ ^_seconds // 60 \\ 60 ]
    second [ ^_seconds \\ 60 ]
    meridianAbbreviation [ ^self hour < 12 ifTrue: [#AM] ifFalse: [#PM] ]

    "The seconds since midnight, and since the start of 1901, in its own zone."
    seconds [ ^_seconds ]
    asSeconds [ ^super asSeconds + _seconds ]

    "Its Date and its Time, which are also its elements 1 and 2."
    asDate [ ^Date fromDays: _days ]
    asTime [ ^Time fromSeconds: _seconds ]
    at: index [ ^{self asDate. self asTime} at: index ]

    "Its zone; the same reading of the clock in another."
    offset [ ^_offset ]
    offset: offset [ ^self copy setOffset: offset ]
    timeZoneAbbreviation [ ^(String streamContents: [:stream | self _printOffsetOn: stream]) copyWithout: $: ]
    timeZoneName [ ^'GMT ', self timeZoneAbbreviation ]

    "The same moment in another zone."
    asUTC [ ^self class fromSeconds: self _utcSeconds ]
    asLocal [
        | bias |
        bias := Time timezoneBias: self _utcSeconds.
        ^self class fromSeconds: self _utcSeconds + bias offset: (Duration fromSeconds: bias)
    ]

    "A moment later or earlier by a Duration; the Duration since another."
    + duration [ ^self class fromSeconds: self asSeconds + duration asSeconds offset: _offset ]
    - other [
        ^(other isKindOf: DateTime)
            ifTrue: [Duration fromSeconds: self _utcSeconds - other _utcSeconds]
            ifFalse: [self class fromSeconds: self asSeconds - other asSeconds offset: _offset]
    ]

    < other [ ^self _utcSeconds < (other asSeconds - other offset asSeconds) ]
    = other [ ^self class == other class and: [self _utcSeconds = other _utcSeconds] ]
    hash [ ^self _utcSeconds hash ]

    "As ` 2021-03-05T14:06:07+02:00`, with a blank in the place of the year's sign."
    printOn: stream [
        stream nextPut: (_year < 0 ifTrue: [$-] ifFalse: [Character space]); nextPutAll: (_year abs printPaddedWith: $0 to: 4).
        Time
            _print: _month after: '-' on: stream;
            _print: _day after: '-' on: stream;
            _print: self hour after: 'T' on: stream;
            _print: self minute after: ':' on: stream;
            _print: self second after: ':' on: stream.
        self _printOffsetOn: stream
    ]
    storeOn: stream [
        stream nextPutAll: '(%1 year: %2 month: %3 day: %4 hour: %5 minute: %6 second: %7 offset: %8)'
            % {self class. _year. _month. _day. self hour. self minute. self second storeString. _offset storeString}
    ]

    "Changes the receiver. A new day starts at midnight, in UTC."
    setDays: days [ super setDays: days. _seconds := 0. _offset := Duration zero ]
    setSeconds: seconds [ _seconds := seconds ]
    setOffset: offset [ _offset := offset ]

    _utcSeconds [ ^self asSeconds - _offset asSeconds ]
    _printOffsetOn: stream [
        Time
            _print: _offset hours abs after: (_offset negative ifTrue: ['-'] ifFalse: ['+']) on: stream;
            _print: _offset minutes abs after: ':' on: stream.
        _offset seconds = 0 ifFalse: [stream nextPut: $:; print: _offset seconds abs]
    ]
]
