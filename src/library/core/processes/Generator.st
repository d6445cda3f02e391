"A stream of what a block yields. The block runs only as far as the stream is read, in the process
that reads it, and the reader's handlers get its exceptions."
class Generator : Stream [
    | _fiber _ahead _isAhead |

    "The block is given the generator; the generator and each element; the value before."
    class on: block [ ^self basicNew _on: block ]
    class on: collection do: block [
        ^self on: [:generator | collection do: [:each | block value: generator value: each]]
    ]
    class inject: first into: block [
        ^self on: [:generator | | value |
            value := first.
            [generator yield: value. value := block value: value] repeat]
    ]

    "In the block: hands an object to the reader, and waits until the one after it is wanted."
    yield: object [
        (_fiber isCalled and: [_fiber process isActive]) ifFalse: [^self _refuse: 'is not running'].
        _ahead := object.
        _isAhead := true.
        _fiber yield
    ]

    "Runs the block until it yields or ends. Past the end there is nil."
    atEnd [ _isAhead ifFalse: [self _advance]. ^_isAhead not ]
    peek [ ^self atEnd ifFalse: [_ahead] ]
    next [ ^self atEnd ifTrue: [self _pastEnd] ifFalse: [_isAhead := false. _ahead] ]

    _on: block [
        _isAhead := false.
        _fiber := Fiber for: Processor activeProcess running: [self _run: block]
    ]
    _advance [
        _fiber isCalled ifTrue: [^self _refuse: 'is running already'].
        _fiber isFinished ifFalse: [_fiber call]
    ]
    _pastEnd [ ^nil ]
    _refuse: complaint [ ^self error: 'the generator ', complaint ]
    _run: block [
        "See BlockDescriptor>>_on:do: for what a mark does. It lasts until the fiber ends."
        self pushMarkForHandler: [:exception :place |
            _fiber ask: [self _offer: exception toHandle: place ~~ nil]].
        block value: self.
        self _popMark
    ]
    _offer: exception toHandle: mayHandle [
        "Runs in the reader's fiber, and answers what is to run in the generator's."
        | start |
        start := self _handlersStartFor: exception.
        mayHandle ifTrue: [^exception _offerAcrossFibersBelow: start].
        ^(exception _isWantedBelow: start) ifTrue: [[true]] ifFalse: [[false]]
    ]
    _handlersStartFor: exception [ ^nil ]
    pushMarkForHandler: block <primitive:#Exception_PUSH_HANDLER>
    _popMark <primitive:#Exception_POP_MARK>
]

Exception extend [
    _offerAcrossFibersBelow: start [
        "It was signalled in another fiber, so that is where it must be resumed."
        | resume place |
        resume := _resume.
        _resume := [:value | _resume := resume. ^[resume value: value]].
        place := start.
        [(place := self _handlerBelow: place) = 0] whileFalse: [self _ask: place toHandle: true].
        _resume := resume.
        ^[false]
    ]
    _unsignalledCopy [ ^self shallowCopy _forgetHandler ]
    _forgetHandler [ _resume := _exit := _place := nil ]
]
