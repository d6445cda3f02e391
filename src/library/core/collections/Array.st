"A sequence of any objects, as `{1. 2}` or the read-only `#(1 2)`."
class Array : ArrayedCollection [
    "An Array of nils: so many, or ten. Only `new` sends `initialize`."
    class new: size <primitive:#Array_Class_NEW>
    class basicNew: size <primitive:#Array_Class_NEW>
    class new [ ^(self new: 10) initialize ]

    "Collection, as the core language defines it: the classes between the two only share code."
    class superclass [ ^self == Array ifTrue: [Collection] ifFalse: [super superclass] ]

    "Indexing. `at:put:` answers the value."
    size <primitive:#Array_SIZE>
    at: index <primitive:#Array_AT>
    at: index put: object <primitive:#Array_AT_PUT>

    "As `{1. $a. b}`, with each element's display form or `printString`, to any depth."
    displayString [
        (self class ~~ Array and: [(self _redefines: #asString) or: [self _printsItself]])
            ifTrue: [^self asString].
        ^self _textBy: #displayString elision: '{...}' with: [:each | each displayString]
    ]
    printOn: stream [
        stream nextPutAll: (self _textBy: #printString elision: '{...}' with: [:each | each printString])
    ]

    asString [
        self _printsItself ifTrue: [^self printString].
        ^self _textBy: #asString elision: self className, '(...)' with: [:each | each _elementString]
    ]
    = other [
        self == other ifTrue: [^true].
        self class == other class ifFalse: [^false].
        ((self _differences: other) ifNil: [^false]) pairsDo: [:a :b | a = b ifFalse: [^false]].
        ^true
    ]
    do: block [ 1 to: self size do: [:index | block value: (self at: index)] ]
    asArray [ ^self class == Array ifTrue: [self] ifFalse: [super asArray] ]
    isArray [ ^true ]

    _likeCollected: values [
        ^self class == Array ifTrue: [values asArray] ifFalse: [self _like: values]
    ]
    _forManySearches [ ^BulkSearch in: self ]
    _differences: other <primitive:#Array_DIFFERENCES>
    _pieces: selector <primitive:#Array_PIECES>
    _textBy: selector elision: elision with: block [
        | pieces |
        pieces := self _pieces: selector.
        pieces size = 1 ifTrue: [^pieces at: 1].
        ^Nesting enter: self do: [
            String streamContents: [:stream |
                pieces pairsDo: [:text :each | stream nextPutAll: text; nextPutAll: (block value: each)].
                stream nextPutAll: pieces last]] otherwise: elision
    ]
]
