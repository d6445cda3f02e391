"The VM cannot do what it was asked."
class VMError : Error [
    description [ ^'virtual machine error' ]
]

"A `^` in a block ran after the block's method had returned."
class BlockCannotReturn : VMError [
    description [ ^'return from a dead method context' ]
]

"Every process is waiting."
class NoRunnableProcess : VMError [
    description [ ^'no runnable process' ]
]

"The user pressed Ctrl-C."
class UserInterrupt : VMError [
    description [ ^'interrupted!!!' ]
]

"A method's code is not sound."
class VerificationError : VMError [
    description [ ^'a method did not pass the bytecode verification process' ]
]

"A primitive failed, and its method has no better explanation."
class PrimitiveFailed : VMError [
    description [ ^'primitive operation failed' ]
]

"A block or a selector was given the wrong number of arguments."
class MismatchedBlockArg : PrimitiveFailed [
    description [ ^'wrong number of arguments' ]
]

"A call to C failed."
class CInterfaceError : PrimitiveFailed [
    description [ ^'error in the C-language interface' ]
]

"A file could not be read, written or changed."
class FileError : PrimitiveFailed [
    description [ ^'file system error' ]
]

"A class cannot be given this shape."
class MutationError : Error [
    description [ ^'cannot mutate the class this way' ]
]

"A method has no code, for one of the reasons that the subclasses name."
class NotImplemented : Error [
    description [ ^'method is not implemented' ]
]

"What `notYetImplemented` signals."
class NotYetImplemented : NotImplemented [
    description [ ^'not yet implemented' ]
]

"What `shouldNotImplement` signals."
class ShouldNotImplement : NotImplemented [
    description [ ^'should not be implemented in this class' ]
]

"What `subclassResponsibility` signals."
class SubclassResponsibility : ShouldNotImplement [
    description [ ^'method is responsibility of a subclass' ]
]

"A message does not suit this class, but another does."
class WrongMessageSent : ShouldNotImplement [
    | _selector _suggestedSelector |

    "Signals the error for a selector."
    class signalOn: selector useInstead: other [ ^self new selector: selector; suggestedSelector: other; signal ]

    "The selector that was sent, and the one to send."
    selector [ ^_selector ]
    selector: selector [ _selector := selector ]
    suggestedSelector [ ^_suggestedSelector ]
    suggestedSelector: selector [ _suggestedSelector := selector ]

    messageText [ ^self basicMessageText, ', use ', _suggestedSelector printString, ' instead' ]
]

"A stream was read at its end. Unless that is handled, the read answers nil."
class EndOfStream : Notification [
    | _stream |

    "Signals it for a stream."
    class signalOn: stream [ ^self new stream: stream; signal ]

    "The stream."
    stream [ ^_stream ]
    stream: stream [ _stream := stream ]

    description [ ^'end of stream reached' ]
]

"A stream ended before it had given as many elements as were asked for."
class NotEnoughElements : Error [
    | _remainingCount |

    "Signals the error for a number of elements."
    class signalOn: count [ ^self new remainingCount: count; signal ]

    "How many are missing."
    remainingCount [ ^_remainingCount ]
    remainingCount: count [ _remainingCount := count ]

    description [ ^'premature end of stream' ]
    messageText [ ^self basicMessageText, ': ', _remainingCount printString, ' element(s) missing' ]
]

"What a process is told as it is terminated."
class ProcessBeingTerminated : Notification [
    description [ ^'the current process is being terminated' ]
]
