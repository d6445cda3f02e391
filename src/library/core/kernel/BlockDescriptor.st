"A block: code with the variables around it. Loops and exception handling are its methods."
class BlockDescriptor [
    "Runs the block. The number of arguments must be right; any number of `value:` keywords works."
    value <primitive:#BlockDescriptor_VALUE>
    value: a <primitive:#BlockDescriptor_VALUE_1_ARG>
    value: a value: b <primitive:#BlockDescriptor_VALUE_2_ARGS>
    value: a value: b value: c <primitive:#BlockDescriptor_VALUE_N_ARGS>
    value: a value: b value: c value: d <primitive:#BlockDescriptor_VALUE_N_ARGS>
    value: a value: b value: c value: d value: e <primitive:#BlockDescriptor_VALUE_N_ARGS>
    valueWithArguments: array <primitive:#BlockDescriptor_VALUE_WITH_ARGUMENTS>
    doesNotUnderstand: message [
        (message selector notEmpty and: [(message selector copyReplaceAll: 'value:' with: '') isEmpty])
            ifTrue: [^self valueWithArguments: message arguments].
        ^super doesNotUnderstand: message
    ]

    "Runs the block with as many of the arguments as it takes."
    cull: a [ ^self numArgs = 0 ifTrue: [self value] ifFalse: [self value: a] ]
    cull: a cull: b [ ^self numArgs < 2 ifTrue: [self cull: a] ifFalse: [self value: a value: b] ]
    cull: a cull: b cull: c [
        ^self numArgs < 3 ifTrue: [self cull: a cull: b] ifFalse: [self value: a value: b value: c]
    ]

    "How many arguments the block takes."
    numArgs <primitive:#BlockDescriptor_NUM_ARGS>
    argumentCount <primitive:#BlockDescriptor_NUM_ARGS>

    "Loops while the receiver's value is as named, in constant stack. Answers the receiver."
    whileTrue: body [ self value ifFalse: [^self]. body value. self restart ]
    whileFalse: body [ self value ifTrue: [^self]. body value. self restart ]
    whileTrue [ self value ifFalse: [^self]. self restart ]
    whileFalse [ self value ifTrue: [^self]. self restart ]

    "Runs the receiver, then loops while the condition's value is as named."
    doWhileTrue: condition [ self value. condition value ifFalse: [^self]. self restart ]
    doWhileFalse: condition [ self value. condition value ifTrue: [^self]. self restart ]

    "Loops until a `^` or an exception leaves."
    repeat [ self value. self restart ]

    "Runs the receiver with a block that, when it is run, leaves the receiver."
    valueWithExit [ self value: [^nil] ]

    "Runs the receiver, and the handler for any exception of a class or an ExceptionSet signalled
    meanwhile."
    on: exceptions do: handler [
        | result |
        result := self _on: exceptions do: handler.
        result _isRetry ifFalse: [^result].
        result block ifNotNil: [:other | ^other _retryOn: exceptions do: handler].
        self restart
    ]
    on: exceptions do: handler on: others do: otherHandler [
        ^self on: exceptions, others do: [:exception |
            ((exceptions handles: exception) ifTrue: [handler] ifFalse: [otherHandler]) cull: exception]
    ]

    "Runs the receiver, then the cleanup, however the receiver is left."
    ensure: cleanup [
        | result |
        self pushMarkForCleanup: cleanup.
        result := self value.
        self _popMark.
        cleanup value.
        ^result
    ]

    "Runs the receiver. After an Error, answers the block's value for its text."
    ifError: block [ ^self on: Error do: [:error | block cull: error messageText] ]

    "Runs the cleanup only if a `^` or an exception leaves the receiver."
    ifCurtailed: cleanup [
        | result |
        self pushMarkForCleanup: cleanup.
        result := self value.
        self _popMark.
        ^result
    ]

    "The milliseconds that the block takes."
    timeToRun [ ^Time millisecondsToRun: self ]

    "A sort block that orders by the receiver's value for each element."
    ascending [ ^[:a :b | (self value: a) <= (self value: b)] ]
    descending [ ^[:a :b | (self value: b) <= (self value: a)] ]

    "True."
    isBlock [ ^true ]

    restart <primitive:#BlockDescriptor_RESTART>
    pushMarkForHandler: block <primitive:#Exception_PUSH_HANDLER>
    pushMarkForCleanup: block <primitive:#Exception_PUSH_CLEANUP>
    _popMark <primitive:#Exception_POP_MARK>
    _nextCleanup <primitive:#BlockDescriptor_NEXT_CLEANUP>
    _returnFromHome: value <primitive:#BlockDescriptor_RETURN_FROM_HOME>
    _on: exceptions do: handler [
        "The mark is offered each exception, and returns only if it does not want it. Given no
        place, it just tells whether it would."
        | result |
        self pushMarkForHandler: [:exception :place |
            (exceptions handles: exception)
                and: [place == nil or: [^exception _runHandler: handler at: place exit: [:value | ^value]]]].
        result := self value.
        self _popMark.
        ^result
    ]
    _retryOn: exceptions do: handler [
        "A loop, so that any number of `retryUsing:` take constant stack."
        | block result |
        block := self.
        [(result := block _on: exceptions do: handler) _isRetry] whileTrue: [block := result block ifNil: [block]].
        ^result
    ]
    _unwindAndReturn: value [
        "Sent by the VM for a ^ in the receiver that has cleanups in its way."
        | cleanup |
        cleanup := self _nextCleanup.
        cleanup == nil ifTrue: [^self _returnFromHome: value].
        cleanup value.
        self restart
    ]
]
