MessageNotUnderstood extend [
    messageText [ ^super messageText ifNil: [_message ifNotNil: [self _explanation]] ]
    class _raise: message sentTo: receiver [
        | kind |
        kind := (receiver isClass not and: [receiver class _hasClassMethod: message selector])
            ifTrue: [ClassMessageSentToInstance]
            ifFalse: [self].
        ^(kind new _message: message receiver: receiver) signal
    ]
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
