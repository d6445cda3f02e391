MappedCollection extend [
    class new [ ^WrongMessageSent signalOn: #new useInstead: #collection:map: ]
]
