"Something that a handler may want to know of. An exception that none handles ends the program."
class Exception [
    "Nothing uses _firstPlace, but stored code may name it."
    | _messageText _tag _resume _exit _place _firstPlace |

    "Makes an exception and signals it."
    class signal [ ^self new signal ]
    class signal: text [ ^self new signal: text ]

    "An ExceptionSet, for `on:do:`."
    class , exceptions [ ^ExceptionSet new, self, exceptions ]

    "Whether `on:do:` with this class takes an exception."
    class handles: exception [ ^exception isKindOf: self ]

    "Runs the innermost handler, before any unwinding. Answers only if the exception is resumed."
    signal [
        | answer |
        answer := _exit == nil ifTrue: [self _signalBelow: nil] ifFalse: [self _signalAgainBelow: nil].
        ^answer _isRetry ifTrue: [answer block value] ifFalse: [answer]
    ]
    signal: text [ self messageText: text. ^self signal ]

    "The text that it was signalled with, or nil. `description` falls back on the class's name."
    messageText [ ^_messageText ]
    messageText: text [ _messageText := text ]
    description [ ^self messageText ifNil: [self className] ]

    "Any object that the signaller wants to hand over; by default the text."
    tag [ ^_tag ifNil: [self messageText] ]
    tag: object [ _tag := object ]

    "In a handler: makes `on:do:` answer a value, as reaching the handler's end does."
    return [ self return: nil ]
    return: value [ self _checkHandled. _exit value: value ]

    "In a handler: unwinds, then runs the protected block again, or another in its place."
    retry [ self retryUsing: nil ]
    retryUsing: block [ self return: (Retry new block: block) ]

    "In a handler: makes `signal` answer a value. An error unless `isResumable`."
    resume [ self resume: nil ]
    resume: value [
        self _checkHandled.
        self isResumable ifFalse: [^Error new signal: self className, ' is not resumable'].
        _resume value: value
    ]
    isResumable [ ^true ]

    "In a handler: whether another handler further out would take it."
    isNested [ self _checkHandled. ^self _isWantedBelow: _place ]

    "In a handler: leaves the exception to the next handler. With `outer`, resuming comes back
    here."
    pass [ self _checkHandled. _resume value: (self _offerBelow: _place) ]
    outer [
        | answer |
        self _checkHandled.
        answer := self _signalAgainBelow: _place.
        ^answer _isRetry ifTrue: [_resume value: answer] ifFalse: [answer]
    ]

    "In a handler: unwinds to where this exception was signalled, and signals another in its place."
    resignalAs: other [ self _checkHandled. _resume value: (Retry new block: [other signal]) ]

    "Runs when there is no handler: reports the exception, runs every cleanup and ends the program."
    defaultAction [ self _stopWith: self description displayString ]

    "As `ZeroDivide: division by zero`."
    asString [ ^self printString ]
    printOn: stream [
        stream nextPutAll: self className.
        self messageText ifNotNil: [:text | stream nextPutAll: ': '; display: text]
    ]

    class _raise: text [ ^self new signal: text ]
    class _raiseForSender: complaint [ ^self new signal: thisContext name, ' ', complaint ]
    pushMarkForRunning: place <primitive:#Exception_PUSH_HANDLER>
    _popMark <primitive:#Exception_POP_MARK>
    _handlerBelow: place <primitive:#Exception_HANDLER_BELOW>
    _markAt: place <primitive:#Exception_MARK_AT>
    _record: text <primitive:#Exception_RECORD>
    _isStopping <primitive:#Exception_IS_STOPPING>
    _checkHandled [
        _exit == nil ifTrue: [Error new signal: self className, ' is not being handled']
    ]
    _signalBelow: start [
        _resume := [:value | ^value].
        ^self _offerBelow: start
    ]
    _signalAgainBelow: start [
        "The handler that is running must still be able to return or resume afterwards."
        | resume exit place |
        resume := _resume.
        exit := _exit.
        place := _place.
        ^[self _signalBelow: start] ensure: [_resume := resume. _exit := exit. _place := place]
    ]
    _offerBelow: start [
        | place |
        place := self _handlerBelow: start.
        [place = 0]
            whileFalse: [self _ask: place toHandle: true. place := self _handlerBelow: place].
        ^self defaultAction
    ]
    _isWantedBelow: start [
        | place |
        place := start.
        [(place := self _handlerBelow: place) = 0]
            whileFalse: [(self _ask: place toHandle: false) ifTrue: [^true]].
        ^false
    ]
    _ask: place toHandle: mayHandle [
        "The handler counts as running from here on, so that a fault in its own test does not come
        back to it."
        | isWanted |
        self pushMarkForRunning: place.
        isWanted := (self _markAt: place) value: self value: (mayHandle ifTrue: [place]).
        self _popMark.
        ^isWanted
    ]
    _runHandler: handler at: place exit: exit [
        _exit := exit.
        _place := place.
        ^handler cull: self
    ]
    _stopWith: text [
        "Only the first error is reported, and taking a backtrace walks the whole stack."
        self _isStopping ifFalse: [self _record: text].
        Termination value
    ]
]
