"No method was found for a message."
class MessageNotUnderstood : Error [
    | _message _receiver |

    "The Message, and the object it was sent to."
    message [ ^_message ]
    receiver [ ^_receiver ]

    "True: the value becomes the answer to the message."
    isResumable [ ^true ]

    _message: message receiver: receiver [ _message := message. _receiver := receiver ]
]
