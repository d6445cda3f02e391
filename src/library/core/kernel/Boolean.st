"The class of both `true` and `false`."
class Boolean [
    "The value of the block that the receiver picks, or nil if it picks none."
    ifTrue: yes <primitive:#Boolean_IFTRUE>
    ifFalse: no <primitive:#Boolean_IFFALSE>
    ifTrue: yes ifFalse: no <primitive:#Boolean_IFTRUE_IFFALSE>
    ifFalse: no ifTrue: yes <primitive:#Boolean_IFFALSE_IFTRUE>

    "Takes a Boolean, or a block that runs only if the receiver does not decide."
    and: other [ ^self ifTrue: [other value] ifFalse: [false] ]
    or: other [ ^self ifTrue: [true] ifFalse: [other value] ]

    "Logic on Booleans that are already computed."
    not <primitive:#Boolean_NOT>
    & other [ ^self ifTrue: [other] ifFalse: [false] ]
    | other [ ^self ifTrue: [true] ifFalse: [other] ]
    xor: other [ ^other value not == self ]
    eqv: other [ ^other value not ~~ self ]

    "The receiver, so that a Boolean can stand for a block."
    value [ ]

    "1 or 0."
    asBit [ ^self ifTrue: [1] ifFalse: [0] ]

    "True."
    isBoolean [ ^true ]
]
