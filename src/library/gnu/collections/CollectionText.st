"Private: what `storeOn:` and `inspect` write for collections, kept apart so that only their users
compile it."
class CollectionText [
    class store: collection on: stream [
        self cascadeTo: collection class printString, ' new' for: collection on: stream
            do: [collection do: [:each | stream nextPutAll: ' add: '; store: each; nextPut: $;]]
    ]
    class storeBag: bag on: stream [
        self cascadeTo: bag class printString, ' new' for: bag on: stream do: [
            bag contents keysAndValuesDo: [:each :count |
                stream nextPutAll: ' add: '; store: each; nextPutAll: ' withOccurrences: '; store: count; nextPut: $;].
            stream nextPut: $;]
    ]
    class storeIndexed: array on: stream [
        self storeEntriesOf: array madeBy: '(', array class printString, ' basicNew: ', array size printString, ')' on: stream
    ]
    class storeEntriesOf: collection madeBy: expression on: stream [
        self cascadeTo: expression for: collection on: stream do: [
            collection keysAndValuesDo: [:key :value |
                stream nextPutAll: ' at: '; store: key; nextPutAll: ' put: '; store: value; nextPut: $;]]
    ]
    class cascadeTo: expression for: collection on: stream do: messages [
        stream nextPut: $(; nextPutAll: expression.
        collection isEmpty ifFalse: [messages value. stream nextPutAll: ' yourself'].
        stream nextPut: $)
    ]
    class storeArray: array on: stream [
        array isLiteralObject ifFalse: [^self storeIndexed: array on: stream].
        array storeLiteralOn: stream.
        array isReadOnly ifFalse: [stream nextPutAll: ' copy']
    ]
    class storeLiteral: array between: opening and: closing on: stream [
        array isLiteralObject ifFalse: [^stream nextPutAll: '##('; store: array; nextPut: $)].
        stream nextPutAll: opening.
        array do: [:each | each storeLiteralOn: stream. stream space].
        stream nextPutAll: closing
    ]
    class store: object keywords: keywords values: values on: stream [
        stream nextPut: $(; nextPutAll: object species printString.
        keywords with: values do: [:keyword :value | stream space; nextPutAll: keyword; space; store: value].
        stream nextPut: $)
    ]

    class examine: collection on: stream [
        stream nextPutAll: 'An instance of '; print: collection class; nl.
        (self fieldsOf: collection) do: [:each | stream nextPutAll: '  ', each key, ': '; print: each value; nl].
        stream nextPutAll: '  contents: ['; nl.
        collection isSequenceable
            ifTrue: [collection keysAndValuesDo: [:index :each | stream nextPutAll: '    ['; print: index; nextPutAll: ']: '; print: each; nl]]
            ifFalse: [collection _associationsDo: [:each | stream nextPutAll: '    '; print: each; nl]].
        stream nextPutAll: '  ]'; nl
    ]
    class fieldsOf: collection [
        "Those that gst would show in place of the library's own, and then the program's."
        | fields |
        fields := OrderedCollection new.
        (collection isKindOf: HashedCollection) ifTrue: [fields add: 'tally' -> collection size].
        (collection isKindOf: Bag) ifTrue: [fields add: 'contents' -> collection contents].
        (collection isKindOf: OrderedCollection) ifTrue: [fields add: 'firstIndex' -> 1; add: 'lastIndex' -> collection size].
        (collection isKindOf: SortedCollection)
            ifTrue: [fields add: 'lastOrdered' -> collection size; add: 'sorted' -> true; add: 'sortBlock' -> collection sortBlock].
        collection class _fieldNames keysAndValuesDo: [:index :name |
            (name first = $_ and: [self replacesFieldsOf: collection])
                ifFalse: [fields add: (collection class allInstVarNames at: index) -> (collection instVarAt: index)]].
        ^fields
    ]
    class replacesFieldsOf: collection [ ^{HashedCollection. Bag. OrderedCollection} anySatisfy: [:each | collection isKindOf: each] ]
]
