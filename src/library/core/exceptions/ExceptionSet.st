"Several classes of exception for one `on:do:`, written as `ZeroDivide, TypeError`."
class ExceptionSet [
    | _members |

    initialize [ _members := {} ]

    "The set with one more class or set."
    , exceptions [ ^self copy add: exceptions; yourself ]
    add: exceptions [ _members := _members copyWith: exceptions. ^exceptions ]

    "Whether any member takes an exception."
    handles: exception [ ^_members anySatisfy: [:member | member handles: exception] ]
]
