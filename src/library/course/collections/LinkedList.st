"A doubly linked sequence. Indexing walks from an end or from the index used last, whichever is
nearest."
class LinkedList : SequenceableCollection [
    "The links form a ring through _ring, which holds no element and has index 0."
    | _ring _size _cursor _cursorIndex |

    "An empty list."
    class new [ ^self basicNew _setUp initialize ]

    "Adds, and answers the argument."
    add: object [ ^self addLast: object ]
    addFirst: object [ ^self _add: object after: _ring ]
    addLast: object [ ^self _add: object after: _ring previous ]

    "Removes an element and answers it. The ends signal CollectionIsEmpty."
    removeFirst [ ^_size = 0 ifTrue: [self _refuseEmpty] ifFalse: [self _unlink: _ring next] ]
    removeLast [ ^_size = 0 ifTrue: [self _refuseEmpty] ifFalse: [self _unlink: _ring previous] ]
    removeAt: index [ ^self _unlink: (self _linkAt: index) ]

    size [ ^_size ]
    at: index [ ^(self _linkAt: index) value ]
    at: index put: object [ (self _linkAt: index) value: object. ^object ]
    do: block [ self _linksDo: [:link | block value: link value] ]
    remove: object ifAbsent: absent [
        self _linksDo: [:link | link value = object ifTrue: [^self _unlink: link]].
        ^absent value
    ]
    removeAll: objects [ super removeAll: (BulkSearch removeMostOf: objects from: self). ^objects ]
    removeAllSuchThat: test [
        self _linksDo: [:link | ((test value: link value) and: [link isLinked]) ifTrue: [self _unlink: link]]
    ]
    removeAll [ self _setUp ]
    postCopy [
        | elements |
        elements := self asArray.
        self _setUp.
        elements do: [:each | self _add: each after: _ring previous]
    ]
    species [ ^self class ]

    _setUp [ _ring := ListLink new. _size := 0. self _resetCursor ]
    _forManySearches [ ^BulkSearch in: self ]
    _resetCursor [ _cursor := _ring. _cursorIndex := 0 ]
    _add: object after: link [ link insert: object. _size := _size + 1. self _resetCursor. ^object ]
    _unlink: link [ link unlink. _size := _size - 1. self _resetCursor. ^link value ]
    _linksDo: block [
        "The block may remove any link, or all. A removed link still leads on to the rest."
        | link ring |
        link := ring := _ring.
        [(link := link next) ~~ ring and: [ring == _ring]] whileTrue: [link isLinked ifTrue: [block value: link]]
    ]
    _linkAt: index [
        (index isInteger and: [index between: 1 and: _size]) ifFalse: [^self _refuseIndex: index].
        index * 2 < _cursorIndex ifTrue: [self _resetCursor].
        index * 2 > (_cursorIndex + _size)
            ifTrue: [_cursor := _ring previous. _cursorIndex := _size].
        [_cursorIndex < index]
            whileTrue: [_cursor := _cursor next. _cursorIndex := _cursorIndex + 1].
        [_cursorIndex > index]
            whileTrue: [_cursor := _cursor previous. _cursorIndex := _cursorIndex - 1].
        ^_cursor
    ]
]
