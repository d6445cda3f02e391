"Passes what is written, as Strings, to one message of another object. `Transcript` is one, which
writes to standard output until it is given another message."
class TextCollector : Stream [
    "While _receiver is nil, the primitives write to standard output."
    | _receiver _selector |

    "The message is an Association of a receiver and a selector."
    class message: message [ ^self basicNew message: message ]
    class new [ ^self shouldNotImplement ]
    message [ ^_receiver == nil ifTrue: [stdout -> #nextPutAllFlush:] ifFalse: [_receiver -> _selector] ]
    message: message [ _receiver := message key. _selector := message value ]

    nextPut: character <primitive:#TextCollector_PUT> [ self _pass: (String with: character) ]
    nextPutAll: text <primitive:#TextCollector_WRITE> [ ^super nextPutAll: text ]
    next: count put: character [ self nextPutAll: (String new: (count max: 0) withAll: character) ]
    next: count putAll: text startingAt: start [
        self _pass: ((String new: count) replaceFrom: 1 to: count with: text startingAt: start; yourself)
    ]

    "Writes a String: as it is, and then ends the line, or on a new line."
    show: text <primitive:#TextCollector_SHOW> [ self nextPutAll: text ]
    showCr: text <primitive:#TextCollector_SHOW_LINE> [ self nextPutAll: text; nl ]
    showOnNewLine: text [ self cr; show: text ]

    "Ends the line, with LF; leaves an empty line too."
    cr [ self showCr: '' ]
    endEntry [ self cr; cr ]

    print: object [ self nextPutAll: object printString ]
    store: object [ self nextPutAll: object storeString ]
    flush <primitive:#TextCollector_FLUSH>
    critical: block [ ^block value ]

    printOn: stream [ self == Transcript ifTrue: [stream nextPutAll: 'Transcript'] ifFalse: [super printOn: stream] ]
    storeOn: stream [ self == Transcript ifTrue: [self printOn: stream] ifFalse: [super storeOn: stream] ]

    _pass: text [ self message key perform: self message value with: text ]
]
