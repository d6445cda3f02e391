"Private: the end of a program whose error nothing handled. The class itself stands for a cleanup
block."
class Termination [
    class value [
        "Runs every cleanup. A ^ out of one comes back here, so it cannot take the error back."
        | cleanup |
        [(cleanup := self popCleanup) == nil]
            whileFalse: [cleanup == self ifFalse: [cleanup ifCurtailed: self]].
        self stop
    ]
    class popCleanup <primitive:#Exception_POP_CLEANUP>
    class stop <primitive:#Exception_STOP>
]
