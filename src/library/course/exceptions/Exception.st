Exception extend [
    "The text that it was signalled with, or nil. `description` falls back on the class's name."
    messageText [ ^_messageText ]
    messageText: text [ _messageText := text ]
    description [ ^self messageText ifNil: [self className] ]

    "Any object that the signaller wants to hand over; by default the text."
    tag [ ^_tag ifNil: [self messageText] ]
    tag: object [ _tag := object ]

    "In a handler: leaves the exception to the next handler. With `outer`, resuming comes back
    here."
    pass [ self _checkHandled. _resume value: (self _offerBelow: _place) ]
    outer [
        | answer |
        self _checkHandled.
        answer := self _signalAgainBelow: _place.
        ^answer _isRetry ifTrue: [_resume value: answer] ifFalse: [answer]
    ]

    "Runs when there is no handler: reports the exception, runs every cleanup and ends the program."
    defaultAction [ self _stopWith: self description displayString ]

    "As `ZeroDivide: division by zero`."
    asString [ ^self printString ]
    printOn: stream [
        stream nextPutAll: self className.
        self messageText ifNotNil: [:text | stream nextPutAll: ': '; display: text]
    ]

    class _raiseForSender: complaint [ ^self new signal: thisContext name, ' ', complaint ]
    _checkHandled [
        _exit == nil ifTrue: [Error new signal: self className, ' is not being handled']
    ]
    _refuseResuming [ ^Error new signal: self className, ' is not resumable' ]
    _runHandler: handler at: place exit: exit [
        _exit := exit.
        _place := place.
        ^handler cull: self
    ]
]
