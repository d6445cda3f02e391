"No method was found for a message."
class MessageNotUnderstood : Error [
    | _message _receiver |

    "The Message, and the object it was sent to."
    message [ ^_message ]
    receiver [ ^_receiver ]

    "True: the value becomes the answer to the message."
    isResumable [ ^true ]

    messageText [ ^super messageText ifNil: [_message ifNotNil: [self _explanation]] ]

    class _raise: message sentTo: receiver [
        | kind |
        kind := (receiver isClass not and: [receiver class _hasClassMethod: message selector])
            ifTrue: [ClassMessageSentToInstance]
            ifFalse: [self].
        ^(kind new _message: message receiver: receiver) signal
    ]
    _message: message receiver: receiver [ _message := message. _receiver := receiver ]
    _explanation [
        | selector |
        selector := _message selector.
        _receiver isClass
            ifFalse: [^_receiver _basicDescription, ' does not understand ', selector printString].
        ^(_receiver canUnderstand: selector)
            ifTrue: [selector, ' is an instance method sent to class object ', _receiver _name]
            ifFalse: ['class ', _receiver _name, ' does not understand ', selector printString]
    ]
]
