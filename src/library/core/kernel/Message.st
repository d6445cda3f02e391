"A message as data, as `doesNotUnderstand:` receives it."
class Message [
    | _selector _arguments |

    "A message with a Symbol and its arguments."
    class selector: selector [ ^self selector: selector arguments: {} ]
    class selector: selector argument: argument [ ^self selector: selector arguments: {argument} ]
    class selector: selector arguments: array [
        ^self basicNew _selector: selector arguments: array
    ]

    "Its parts. `argument` is the first."
    selector [ ^_selector ]
    arguments [ ^_arguments ]
    argument [ ^_arguments at: 1 ]
    numArgs [ ^_arguments size ]

    "Sends it."
    sendTo: receiver [ ^receiver perform: _selector withArguments: _arguments ]

    _selector: selector arguments: array [ _selector := selector. _arguments := array ]
]
