Object extend [
    "An instance with nil in every field."
    class basicNew <primitive:#Object_Class_BASICNEW>

    "Makes an instance, sends it `initialize` and answers the result. `new:` then sends
    `initialize:`."
    class new [ ^self basicNew initialize ]
    class new: argument [ ^self new initialize: argument ]

    "Signals an Error."
    class error: text <primitive:#Object_Class_ERROR>
    error: text [ ^Error new signal: text ]

    "Writes the display form and ends the line."
    print <primitive:#Object_PRINT>
    displayNl [ self _printAnswering: self ]

    "Text for a user: `a T`, or `printString` if the class overrides only that or `printOn:`."
    asString <primitive:#Object_ASSTRING>

    "The display form: `asString`, but `$a` for a character, `{1. 2}` for an Array and `class T` for
    a class."
    displayString <primitive:#Object_DISPLAYSTRING>
    displayOn: stream [ stream nextPutAll: self displayString ]

    "Text for a programmer. Override `printOn:` to change it. `printNl` writes it and ends the
    line."
    printString <primitive:#Object_PRINTSTRING>
    printOn: stream [ stream nextPutAll: self _basicPrintString ]
    printNl [ self _writeLine: self printString ]

    "Sent with a Message when no method is found. Signals MessageNotUnderstood."
    doesNotUnderstand: message [ ^MessageNotUnderstood _raise: message sentTo: self ]

    "Signals AssertionFailure unless a Boolean, or a block's value, is true."
    assert: condition [ self assert: condition description: 'assertion failed' ]
    assert: condition description: text [
        condition value ifFalse: [AssertionFailure new signal: text]
    ]

    "Signals an Error that names the sending method."
    subclassResponsibility [ ^Error _raiseForSender: 'must be overridden by a subclass' ]
    shouldNotImplement [ ^Error _raiseForSender: 'does not suit this object' ]
    notYetImplemented [ ^Error _raiseForSender: 'is not implemented yet' ]

    "Stops in `stvm debug`, and does nothing elsewhere."
    halt <primitive:#Object_HALT>

    "The Context of the running method or block. The name `thisContext` sends this to `self`."
    thisContext <primitive:#Context_CURRENT>

    _writeLine: text <primitive:#TranscriptStream_WRITE_LINE>
    _printAnswering: result [ self _writeLine: self displayString. ^result ]
    _errorAbout: object [ ^Error new signal: object displayString ]
]
