"An instance was sent a message that only its class has."
class ClassMessageSentToInstance : MessageNotUnderstood [
    _explanation [
        ^_message selector, ' is a class method sent to instance of ', _receiver className
    ]
]
