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
        self isResumable ifFalse: [^self _refuseResuming].
        _resume value: value
    ]
    isResumable [ ^true ]

    "In a handler: whether another handler further out would take it."
    isNested [ self _checkHandled. ^self _isWantedBelow: _place ]

    "In a handler: unwinds to where this exception was signalled, and signals another in its place."
    resignalAs: other [ self _checkHandled. _resume value: (Retry new block: [other signal]) ]

    class _raise: text [ ^self new signal: text ]
    pushMarkForRunning: place <primitive:#Exception_PUSH_HANDLER>
    _popMark <primitive:#Exception_POP_MARK>
    _handlerBelow: place <primitive:#Exception_HANDLER_BELOW>
    _markAt: place <primitive:#Exception_MARK_AT>
    _record: text <primitive:#Exception_RECORD>
    _isStopping <primitive:#Exception_IS_STOPPING>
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
    _stopWith: text [
        "Only the first error is reported, and taking a backtrace walks the whole stack."
        self _isStopping ifFalse: [self _record: text].
        Termination value
    ]
]
