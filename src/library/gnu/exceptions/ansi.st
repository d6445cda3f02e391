Error extend [
    description [
        ^'An exceptional condition has occurred, and has prevented normal
continuation of processing.'
    ]
]

Notification extend [
    description [
        ^'An exceptional condition has occurred, but it is not to be considered
an error.'
    ]
]

Warning extend [
    description [
        ^'An exceptional condition has occurred.  It is reported to the user
even though it is not to be considered an error.'
    ]
]

"What `halt` signals."
class Halt : Exception [
    description [ ^'#halt was sent.' ]
]

ArithmeticError extend [
    description [ ^'The program attempted to do an impossible arithmetic operation' ]
]

class ZeroDivide : ArithmeticError [
    | _dividend |

    "The number that was to be divided."
    class dividend: number [ ^self new dividend: number ]
    dividend [ ^_dividend ifNil: [0] ]
    dividend: number [ _dividend := number ]

    description [ ^'The program attempted to divide a number by zero' ]
]

MessageNotUnderstood extend [
    "Sets the message and its receiver, and the text to go with them."
    message: message receiver: receiver [
        self _message: message receiver: receiver.
        self messageText: 'did not understand ', message selector printString
    ]

    description [ ^'The program sent a message which was not understood by the receiver.' ]
]
