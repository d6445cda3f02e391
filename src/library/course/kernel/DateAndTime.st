"A moment in UTC, to the second."
class DateAndTime : Magnitude [
    | _seconds |

    "The present; so many seconds after the start of 1970."
    class now [ ^self fromUnixTime: Time secondsSinceEpoch ]
    class fromUnixTime: seconds [ ^self basicNew _seconds: seconds ]
    asUnixTime [ ^_seconds ]

    "Its parts. `dayOfWeek` is 1 for Sunday."
    year [ ^self _date at: 1 ]
    month [ ^self _date at: 2 ]
    dayOfMonth [ ^self _date at: 3 ]
    dayOfWeek [ ^_seconds // 86400 + 4 \\ 7 + 1 ]
    hour [ ^_seconds // 3600 \\ 24 ]
    minute [ ^_seconds // 60 \\ 60 ]
    second [ ^_seconds \\ 60 ]

    < other [ ^_seconds < other asUnixTime ]
    = other [ ^self class == other class and: [_seconds = other asUnixTime] ]
    hash [ ^_seconds hash ]

    "As `2001-02-03T04:05:06Z`."
    asString [ ^self printString ]
    printOn: stream [
        stream nextPutAll: ('{1}-{2}-{3}T{4}:{5}:{6}Z' format:
            (self _date, {self hour. self minute. self second} collect: [:each | each printPaddedWith: $0 to: 2]))
    ]

    _seconds: seconds [ _seconds := seconds ]
    _date [
        "The calendar repeats every 400 years, which have 146097 days."
        | year month day |
        year := _seconds // 86400 // 146097 * 400 + 1970.
        month := 1.
        day := _seconds // 86400 \\ 146097 + 1.
        [day > (self _daysIn: month of: year)] whileTrue: [
            day := day - (self _daysIn: month of: year).
            year := month // 12 + year.
            month := month \\ 12 + 1].
        ^{year. month. day}
    ]
    _daysIn: month of: year [
        (month = 2 and: [year \\ (year \\ 100 = 0 ifTrue: [400] ifFalse: [4]) = 0]) ifTrue: [^29].
        ^#(31 28 31 30 31 30 31 31 30 31 30 31) at: month
    ]
]
