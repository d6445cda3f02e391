"A unique, read-only String, as `#name`. What is derived from one is a String."
class Symbol : String [
    "Sends the receiver as a message, so that it can stand for a block: `names collect: #size`."
    value: receiver [ ^receiver perform: self ]
    value: receiver value: argument [ ^receiver perform: self with: argument ]
    cull: receiver [ ^receiver perform: self ]

    "A sort block that orders by each element's answer to the receiver."
    ascending [ ^[:each | each perform: self] ascending ]
    descending [ ^[:each | each perform: self] descending ]

    "How many arguments a message with this selector has."
    numArgs [
        ^(self isEmpty or: [self first isLetter or: [self first = $_]])
            ifTrue: [self occurrencesOf: $:]
            ifFalse: [1]
    ]

    "Conversion."
    asString [ ^String new: self ]
    asSymbol [ ]
    isSymbol [ ^true ]

    displayString [ ^self asString ]
    species [ ^String ]
]
