"A read-only view of a running method or block, as it was when `thisContext` was read."
class Context [
    | _receiver _sender _place |

    "`self` there. It is nil in a block that does not use `self`."
    receiver [ ^_receiver ]

    "The context that called this one, or nil. As in a backtrace, the library's plumbing is left
    out."
    sender [ ^_sender ]

    "The method's selector, also in a block; its name in a backtrace, as `T>>f-block0`."
    selector [ ^_place at: 1 ]
    name [ ^_place at: 2 ]

    "Where it has come to. `position` is a String, as `file:line:column`."
    fileName [ ^_place at: 3 ]
    line [ ^_place at: 4 ]
    column [ ^_place at: 5 ]
    position [ ^self fileName, ':', self line, ':', self column ]

    "Whether it is a block's; whether its code is the library's."
    isBlockContext [ ^_place at: 6 ]
    isLibrary [ ^_place at: 7 ]

    "This context and all its senders, innermost first."
    stack [
        | context |
        context := self.
        ^Array streamContents: [:stream |
            [context == nil] whileFalse: [stream nextPut: context. context := context sender]]
    ]

    "Its name."
    asString [ ^self name ]
    printOn: stream [ stream nextPutAll: self name ]
]
