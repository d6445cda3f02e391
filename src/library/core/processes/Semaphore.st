"Counts signals, and makes processes wait for them in turn."
class Semaphore [
    "The waiting processes are linked through their own fields."
    | _first _last _signals _name |

    "One with no signal, or with one, as a lock has."
    class new [ ^self basicNew _clear; initialize; yourself ]
    class forMutualExclusion [ ^self new signal; yourself ]

    "Wakes the process that has waited longest, or else keeps the signal."
    signal [ _first == nil ifTrue: [_signals := _signals + 1] ifFalse: [self _wakeFirst] ]

    "Takes a signal, and waits until there is one."
    wait [ _signals > 0 ifTrue: [_signals := _signals - 1] ifFalse: [self _block] ]

    "Waits, runs a block, and signals however that is left. Answers the block's value."
    critical: block [ self wait. ^block ensure: [self signal] ]

    "Wakes one waiting process, or all, and keeps no signal."
    notify [ _first == nil ifFalse: [self signal] ]
    notifyAll [ self size timesRepeat: [self notify] ]

    "How many signals it keeps; whether `wait` would have to; the processes that wait."
    signals [ ^_signals ]
    wouldBlock [ ^_signals = 0 ]
    waitingProcesses [
        | all |
        all := OrderedCollection new.
        self do: [:each | all add: each].
        ^all asArray
    ]

    "Of the processes that wait."
    isEmpty [ ^_first == nil ]
    notEmpty [ ^_first ~~ nil ]
    size [ | count | count := 0. self do: [:each | count := count + 1]. ^count ]
    do: block [
        | process |
        process := _first.
        [process == nil] whileFalse: [block value: process. process := process _next]
    ]

    _clear [ _signals := 0 ]
    _isReadyList [ ^false ]
    _wakeFirst [ Processor _wake: self _removeFirst ]
    _signalQuietly [
        _first == nil ifTrue: [_signals := _signals + 1] ifFalse: [Processor _makeReady: self _removeFirst]
    ]
    _block [
        | process |
        self _add: (process := Processor activeProcess).
        Processor _runNext.
        process _goOnAfter: self
    ]
    _add: process [
        process _join: self after: _last.
        _last == nil ifTrue: [_first := process] ifFalse: [_last _next: process].
        _last := process
    ]
    _addFirst: process [
        process _join: self after: nil; _next: _first.
        _first == nil ifTrue: [_last := process] ifFalse: [_first _previous: process].
        _first := process
    ]
    _removeFirst [
        "What the first process has for its previous one is never read."
        | process |
        process := _first.
        (_first := process _leaveList) == nil ifTrue: [_last := nil].
        ^process
    ]
    _remove: process [
        | previous next |
        process == _first ifTrue: [^self _removeFirst].
        previous := process _previous.
        previous _next: (next := process _leaveList).
        next == nil ifTrue: [_last := previous] ifFalse: [next _previous: previous]
    ]
]

"Private: the processes of one priority that wait only for their turn."
class ProcessList : Semaphore [
    _isReadyList [ ^true ]
]

"A lock that the process which holds it may take again."
class RecursionLock [
    | _owner _mutex |

    class new [ ^self basicNew _open; initialize; yourself ]

    "Runs a block while no other process holds the lock, and answers its value."
    critical: block [
        self isOwnerProcess ifTrue: [^block value].
        ^_mutex critical: [_owner := Processor activeProcess. block ensure: [_owner := nil]]
    ]

    "Whether the active process holds it; whether another does; the processes that wait for it."
    isOwnerProcess [ ^_owner == Processor activeProcess ]
    wouldBlock [ ^_mutex wouldBlock and: [self isOwnerProcess not] ]
    waitingProcesses [ ^_mutex waitingProcesses ]

    _open [ _mutex := Semaphore forMutualExclusion ]
]

"A queue that processes pass objects through."
class SharedQueue [
    | _items _available |

    class new [ ^self basicNew _on: OrderedCollection new; initialize; yourself ]

    "Adds an object at the end, and answers it."
    nextPut: object [ _items addLast: object. _available signal. ^object ]

    "Takes the first object, or only looks at it. Both wait until there is one."
    next [ _available wait. ^_items removeFirst ]
    peek [ | first | _available wait. first := _items first. _available signal. ^first ]

    "What it holds now."
    size [ ^_items size ]
    isEmpty [ ^_items isEmpty ]
    notEmpty [ ^_items notEmpty ]

    _on: items [ _items := items. _available := Semaphore new ]
]

"A value that another process is working out."
class Promise [
    | _result _error _isKept _kept |

    "One that waits for `value:`; one for a block, which is forked."
    class new [ ^self basicNew _open; initialize; yourself ]
    class for: block [
        | promise |
        promise := self new.
        [[promise value: block value] on: Error do: [:error | promise errorValue: error]] fork.
        ^promise
    ]

    "Waits for the value. If there was an Error instead, signals a copy of that."
    value [
        _isKept ifFalse: [_kept wait].
        ^_error == nil ifTrue: [_result] ifFalse: [_error _unsignalledCopy signal]
    ]

    "Gives it its value, or an exception, and wakes all who wait."
    value: object [ _result := object. _isKept := true. _kept notifyAll ]
    errorValue: exception [ _error := exception. self value: nil ]

    "Whether `value` would not wait; whether it would signal."
    hasValue [ ^_isKept ]
    hasError [ ^_error ~~ nil ]

    _open [ _isKept := false. _kept := Semaphore new ]
]
