Collection extend [
    "As `Array(1. 2)`, with each element's `asString` or `printString`. A cycle shows as `...`."
    asString [
        ^self _printsItself
            ifTrue: [self printString]
            ifFalse: [self _text: [:each | each _elementString]]
    ]
    printOn: stream [ stream nextPutAll: (self _text: [:each | each printString]) ]

    _printedDo: block [ self do: block ]
    _text: block [
        | stream separator |
        stream := WriteStream on: String new.
        separator := ''.
        ^self className, '(', (Nesting enter: self do: [
            self _printedDo: [:each | stream nextPutAll: separator; nextPutAll: (block value: each). separator := '. '].
            stream contents] otherwise: '...'), ')'
    ]
]
