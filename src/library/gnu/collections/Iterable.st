"What collections and streams share. A subclass defines `do:`."
class Iterable [
    class isUnicode [ ^false ]

    do: block [ self subclassResponsibility ]
    , other [ ^self subclassResponsibility ]
    collect: block [ ^self subclassResponsibility ]
    select: test [ ^self subclassResponsibility ]
    reject: test [ ^self subclassResponsibility ]
    readStream [ ^self subclassResponsibility ]

    do: block separatedBy: separator [
        | isFirst |
        isFirst := true.
        self do: [:each | isFirst ifTrue: [isFirst := false] ifFalse: [separator value]. block value: each]
    ]
    inject: start into: block [
        | result |
        result := start.
        self do: [:each | result := block value: result value: each].
        ^result
    ]
    fold: block [
        | result isFirst |
        isFirst := true.
        self do: [:each |
            result := isFirst ifTrue: [isFirst := false. each] ifFalse: [block value: result value: each]].
        ^isFirst ifTrue: [self _refuseEmpty] ifFalse: [result]
    ]

    count: test [ ^self inject: 0 into: [:count :each | (test value: each) ifTrue: [count + 1] ifFalse: [count]] ]
    detect: test [ ^self detect: test ifNone: [self _refuseMissing: nil] ]
    detect: test ifNone: none [ self do: [:each | (test value: each) ifTrue: [^each]]. ^none value ]
    anySatisfy: test [ self do: [:each | (test value: each) ifTrue: [^true]]. ^false ]
    allSatisfy: test [ self do: [:each | (test value: each) ifFalse: [^false]]. ^true ]
    noneSatisfy: test [ ^(self anySatisfy: test) not ]
    contains: test [ ^self anySatisfy: test ]
    conform: test [ ^self allSatisfy: test ]

    "Where nil stands for no elements: runs a block with each one."
    ifNotNilDo: block [ ^self do: block ]
    ifNil: absent ifNotNilDo: block [ ^self do: block ]
    ifNotNilDo: block ifNil: absent [ ^self do: block ]

    nextPutAllOn: stream [ self do: [:each | stream nextPut: each] ]

    _refuseEmpty [ ^CollectionIsEmpty signalOn: self ]
    _refuseMissing: object [ ^NotFound signalOn: object what: 'object' ]
]
