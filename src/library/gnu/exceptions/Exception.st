Exception extend [
    "Reports the exception. Under gst's rules only the statement ends, and otherwise the program."
    defaultAction [
        Loader goesOnAfterErrors ifFalse: [^self _stopWith: self description].
        Transcript showCr: 'error: ', self description.
        Loader abandonStatement
    ]
]

MessageNotUnderstood extend [
    class _raise: message sentTo: receiver [ ^(self new _message: message receiver: receiver) signal ]
    _explanation [ ^'did not understand ', _message selector printString ]
]
