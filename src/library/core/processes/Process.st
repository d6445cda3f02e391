"A thread of control, made by sending `fork` to a block. Only one runs at a time: see `Processor`."
class Process [
    "_list is the queue or the Semaphore that it is in. _fiber is nil once it has ended. After its
    _interrupts it may have to wait again, or be suspended again."
    | _next _previous _list _priority _fiber _number _name _environment
      _interrupts _mustWait _mustSuspend _defersInterrupts _isUnpreempted _isTerminating |

    class new [ ^self shouldNotImplement ]

    "A name for messages and the debugger, or nil."
    name [ ^_name ]
    name: name [ _name := name ]

    "From 1 to 9. The highest that is ready runs."
    priority [ ^_priority ]
    priority: priority [
        Processor _checkPriority: priority.
        self isReady ifTrue: [self _unlink. _priority := priority. ^Processor _wake: self].
        _priority := priority.
        self isActive ifTrue: [Processor _giveWayToHigher]
    ]

    "Its state: running, in line to run, waiting for a Semaphore or a Delay, suspended, or ended."
    isActive [ ^self == Processor activeProcess ]
    isReady [ ^_list ~~ nil and: [_list _isReadyList] ]
    isWaiting [ ^_list ~~ nil and: [_list _isReadyList not] ]
    isSuspended [ ^_list == nil and: [_fiber ~~ nil and: [self isActive not]] ]
    isTerminated [ ^_fiber == nil ]

    "Stops it until it is sent `resume`. If it was waiting, it then goes on waiting."
    suspend [
        _mustSuspend := false.
        self isActive ifFalse: [^self _takeOffList].
        Processor _runNext.
        self _goOnAfter: nil
    ]
    resume [
        self isTerminated ifTrue: [^self _refuseResuming].
        _mustSuspend := false.
        self isSuspended ifTrue: [Processor _wake: self]
    ]

    "Ends it, once it has run its `ensure:` and `ifCurtailed:` blocks."
    terminate [
        (self isTerminated or: [_isTerminating]) ifTrue: [^self].
        _isTerminating := true.
        self isActive ifTrue: [^self _unwind].
        self _post: [self _unwind].
        self _unlink.
        Processor _preemptFor: self
    ]

    "Has it run a block, or signal an exception, as soon as its priority lets it. If it was waiting
    or suspended, it then is so again."
    queueInterrupt: block [
        self isTerminated ifTrue: [^self _refuseResuming].
        self _post: block.
        self isActive ifTrue: [^self _goOnAfter: nil].
        _priority < Processor activePriority ifFalse: [self _unlink. Processor _wake: self]
    ]
    signalInterrupt: exception [ self queueInterrupt: [exception signal] ]

    "Runs a block. Interrupts, and `terminate` from another process, wait until it has ended."
    valueWithoutInterrupts: block [
        | outer |
        outer := _defersInterrupts.
        _defersInterrupts := true.
        ^block ensure: [_defersInterrupts := outer. self isActive ifTrue: [self _goOnAfter: nil]]
    ]

    "Its own values of all ProcessVariables, by their keys."
    environment [ ^_environment ifNil: [_environment := IdentityDictionary new] ]

    "As `process 2 (worker)`."
    printOn: stream [ stream nextPutAll: self _label ]

    class _on: block at: priority [
        | process |
        Processor _checkPriority: priority.
        process := self basicNew _number: Processor _nextNumber priority: priority.
        ^process _fiber: (Fiber for: process running: [process _goOnAfter: nil. block value])
    ]
    _number: number priority: priority [
        _number := number.
        _priority := priority.
        _mustWait := _mustSuspend := _defersInterrupts := _isUnpreempted := _isTerminating := false
    ]
    _label [
        _number = 1 ifTrue: [^'the main process'].
        ^'process ', _number printString, (_name isString ifTrue: [' (', _name, ')'] ifFalse: [''])
    ]
    _fiber [ ^_fiber ]
    _fiber: fiber [ _fiber := fiber ]
    _isUnpreempted [ ^_isUnpreempted ]
    _valueWithoutPreemption: block [
        | outer |
        outer := _isUnpreempted.
        _isUnpreempted := true.
        ^block ensure: [_isUnpreempted := outer]
    ]
    _refuseResuming [ ^self error: self _label, ' has ended' ]

    _next [ ^_next ]
    _next: process [ _next := process ]
    _previous [ ^_previous ]
    _previous: process [ _previous := process ]
    _join: list after: previous [ _list := list. _previous := previous ]
    _leaveList [
        | next |
        next := _next.
        _list := _next := _previous := nil.
        ^next
    ]
    _unlink [ _list == nil ifFalse: [_list _remove: self] ]
    _takeOffList [
        self isWaiting ifTrue: [_mustWait := true. self _interrupts].
        self _unlink
    ]

    _interrupts [ ^_interrupts ifNil: [_interrupts := OrderedCollection new] ]
    _post: block [
        "Makes it ready, but does not switch to it."
        self isTerminated ifTrue: [^self].
        self _interrupts addLast: block.
        (self isReady or: [Processor _isRunning: self]) ifTrue: [^self].
        _list == nil ifTrue: [_mustSuspend := true].
        self _takeOffList.
        Processor _makeReady: self
    ]
    _goOnAfter: semaphore [
        "Sent whenever it runs again, with the Semaphore that it waited for, if any."
        _interrupts == nil ifFalse: [self _attendAfter: semaphore]
    ]
    _attendAfter: semaphore [
        | mustWait mustSuspend |
        mustWait := _mustWait.
        mustSuspend := _mustSuspend.
        _mustWait := _mustSuspend := false.
        "A signal that it was given must not be lost if an interrupt unwinds."
        [self _runInterrupts] ifCurtailed: [(mustWait or: [semaphore == nil]) ifFalse: [semaphore signal]].
        mustSuspend ifTrue: [self _suspendAgainAfter: (mustWait ifFalse: [semaphore])].
        (mustWait and: [semaphore ~~ nil]) ifTrue: [semaphore wait]
    ]
    _suspendAgainAfter: semaphore [ Processor _runNext. self _goOnAfter: semaphore ]
    _runInterrupts [
        [_defersInterrupts or: [_interrupts == nil]] whileFalse: [
            _interrupts isEmpty ifTrue: [_interrupts := nil] ifFalse: [_interrupts removeFirst value]]
    ]
    _forgetInterrupts [ _interrupts := nil. self _number: _number priority: _priority ]

    _in: fiber do: block [
        "Unwinds the generators that it is in, down to this fiber."
        (_fiber == fiber or: [_fiber isCalled not]) ifTrue: [^block value].
        _fiber exitThen: [self _in: fiber do: block]
    ]
    _unwind [ self _in: nil do: [_number = 1 ifTrue: [self _unwindMain] ifFalse: [_fiber exitThen: nil]] ]
    _unwindMain [
        | cleanup |
        [(cleanup := Termination popCleanup) == nil] whileFalse: [cleanup value].
        Processor _finish.
        self _exit: 0
    ]
    _exit: status <primitive:#SystemDictionary_EXIT>
    _end [
        _fiber := _interrupts := _environment := nil.
        Processor _runNextForGood
    ]
]

BlockDescriptor extend [
    "Answers a new Process that is to run the receiver, at the active priority or another. It runs
    at once only if its priority is higher."
    fork [ ^self forkAt: Processor activePriority ]
    forkAt: priority [ ^(Process _on: self at: priority) resume; yourself ]

    "A Process that is suspended until it is sent `resume`."
    newProcess [ ^Process _on: self at: Processor activePriority ]
    newProcessWith: arguments [ ^[self valueWithArguments: arguments] newProcess ]

    "Runs the receiver, and no Delay that ends meanwhile takes the processor from it."
    valueWithoutPreemption [ ^Processor activeProcess _valueWithoutPreemption: self ]
]
