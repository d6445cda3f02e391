PositionableStream extend [
    isPositionable [ ^true ]
    basicAtEnd [ ^_ptr > _endPtr ]
    basicPosition: count [ _ptr := count + 1 ]

    nextAvailable: most into: sequence startingAt: start [
        | count |
        count := self _available: most.
        sequence replaceFrom: start to: start + count - 1 with: _collection startingAt: _ptr.
        _ptr := _ptr + count.
        ^count
    ]
    nextAvailable: most putAllOn: stream [
        | count |
        count := self _available: most.
        stream next: count putAll: _collection startingAt: _ptr.
        _ptr := _ptr + count.
        ^count
    ]
    nextPutAllOn: stream [ self nextAvailable: _endPtr putAllOn: stream ]

    "The elements between two positions, which count from 0."
    copyFrom: start to: stop [
        stop >= _endPtr ifTrue: [^ArgumentOutOfRange signalOn: stop mustBeBetween: 0 and: _endPtr].
        ^_collection copyFrom: start + 1 to: stop + 1
    ]

    "Drops all that follows the position; lets go of the sequence."
    truncate [ _access = 1 ifTrue: [^self shouldNotImplement]. _endPtr := _ptr - 1 ]
    close [ _collection := _ptr := _endPtr := _access := nil ]

    beReadOnly [ _access := 1 ]
    beWriteOnly [ _access := 2 ]
    beReadWrite [ _access := 3 ]

    _available: most [ self _checkReadable. ^(most min: _endPtr - _ptr + 1) max: 0 ]
]

WriteStream extend [
    "Takes back everything."
    emptyStream [ _ptr := 1. _endPtr := 0 ]
    moveToEnd [ self setToEnd ]
]

ReadStream extend [
    "Programs override `initCollection:limit:` to prepare what a subclass reads."
    class on: sequence [ ^self basicNew initCollection: sequence limit: sequence size ]
    initCollection: sequence limit: size [ self _on: sequence size: size access: 1 ]
]
