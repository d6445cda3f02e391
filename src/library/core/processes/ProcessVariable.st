"A variable of which each process has its own value, at first nil."
class ProcessVariable [
    | _key |

    "A new variable; the variable that goes by a key."
    class new [ ^self key: Object new ]
    class key: key [ ^self basicNew _key: key ]
    key [ ^_key ]

    "Its value in the active process."
    value [ ^self valueIfAbsent: [nil] ]
    valueIfAbsent: absent [ ^Processor activeProcess environment at: _key ifAbsent: absent ]
    value: object [ Processor activeProcess environment at: _key put: object ]

    "Gives it a value for as long as a block runs, and answers the block's."
    use: object during: block [
        | outer |
        outer := self value.
        self value: object.
        ^block ensure: [self value: outer]
    ]

    _key: key [ _key := key ]
]
