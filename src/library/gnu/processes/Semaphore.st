Semaphore extend [
    name [ ^_name ]
    name: name [ _name := name ]

    "Below 0 while processes wait."
    signals [ ^_signals - self size ]

    notifyAll [ Processor _wakeAll: self ]

    "Takes every signal without waiting, and tells whether there was any."
    lock [ | wasFree | wasFree := _signals > 0. _signals := 0. ^wasFree ]

    "No other process runs between the two."
    waitAfterSignalling: semaphore [
        semaphore _signalQuietly.
        self wouldBlock ifTrue: [self wait] ifFalse: [self wait. Processor _yieldToEquals]
    ]

    printOn: stream [
        stream print: self class; nextPut: $(; print: _name.
        _signals > 0
            ifTrue: [stream nextPutAll: ': free, '; print: _signals; nextPutAll: ' available signals)']
            ifFalse: [stream nextPutAll: ': held, '; print: self size; nextPutAll: ' waiting processes)']
    ]
]

RecursionLock extend [
    name [ ^_mutex name ]
    name: name [ _mutex name: name ]
    printOn: stream [
        stream print: self class; nextPut: $(; print: self name.
        stream nextPutAll: (_mutex wouldBlock ifTrue: [':held)'] ifFalse: [':free)'])
    ]
]

"_isSorted is true if the objects are in a SortedCollection, whose block must not be preempted."
class SharedQueue [
    | _isSorted |

    "A queue that gives the least object first."
    class sortBlock: block [ ^self basicNew _on: (SortedCollection sortBlock: block); _beSorted; yourself ]

    nextPut: object [
        _isSorted == nil ifTrue: [_items addLast: object] ifFalse: [self _addInOrder: object].
        _available signal.
        ^object
    ]

    _beSorted [ _isSorted := true ]
    _addInOrder: object [ [_items add: object; first] valueWithoutPreemption ]
]

Promise extend [
    printOn: stream [ stream print: self class; nextPut: $(; print: self value; nextPut: $) ]
]

Delay extend [
    class untilNanoseconds: time [ ^self basicNew _duration: nil end: time rounded ]

    "In nanoseconds."
    delayDuration [ ^_duration ifNil: [_end - (Time microsecondClockValue * 1000) max: 0] ]
    resumptionTime [ ^_end ]
    isAbsolute [ ^_end ~~ nil ]
    isActive [ ^_lastAlarm ~~ nil and: [_lastAlarm isSet] ]
    postCopy [ _lastAlarm := nil ]
    asAbsolute [ ^self isAbsolute ifTrue: [self] ifFalse: [Delay untilNanoseconds: self _deadline * 1000] ]

    = other [ ^self class == other class and: [_end = other resumptionTime and: [_duration = other _duration]] ]
    hash [ ^_end hash bitXor: _duration hash ]

    _duration [ ^_duration ]
]

Duration extend [
    "Makes the active process wait this long."
    wait [ ^(Delay forSeconds: self asSeconds) wait ]
]

"Only the handlers that were around `on:` get its exceptions, and only while they are still there.
_handlers has their places and marks, innermost first."
class Generator : Stream [
    | _handlers |

    _on: block [
        | place |
        [(place := self _handlerBelow: place) = 0] whileFalse: [
            _handlers == nil ifTrue: [_handlers := OrderedCollection new].
            _handlers add: place -> (self _markAt: place)].
        _isAhead := false.
        _fiber := Fiber for: Processor activeProcess running: [self _run: block]
    ]
    _handlersStartFor: exception [
        | place |
        ((exception isKindOf: ProcessBeingTerminated) or: [_handlers == nil]) ifTrue: [^1].
        [(place := self _handlerBelow: place) = 0]
            whileFalse: [(_handlers includes: place -> (self _markAt: place)) ifTrue: [^place + 1]].
        ^1
    ]
    _pastEnd [ ^self pastEnd ]
    _handlerBelow: place <primitive:#Exception_HANDLER_BELOW>
    _markAt: place <primitive:#Exception_MARK_AT>
]
