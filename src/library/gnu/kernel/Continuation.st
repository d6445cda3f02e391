"A way out of a block that is still running. Going back into one that has ended is not supported."
class Continuation [
    | _exit |

    "Runs a block with the Continuation that makes this message answer."
    class currentDo: block [ ^self basicNew _during: block ]
    class escapeDo: block [ ^self currentDo: block ]
    class current [ ^self basicNew _refuse ]

    "Leaves the block, with a value or nil."
    value [ ^self value: nil ]
    value: answer [ ^_exit == nil ifTrue: [self _refuse] ifFalse: [_exit value: answer] ]
    valueWithArguments: array [ ^array size = 1 ifTrue: [self value: array first] ifFalse: [MismatchedBlockArg signal] ]
    oneShotValue [ ^self value ]
    oneShotValue: answer [ ^self value: answer ]

    _during: block [
        _exit := [:answer | ^answer].
        ^[block value: self] ensure: [_exit := nil]
    ]
    _refuse [ ^self _unsupported: 'Continuations that outlive their block' ]
]
