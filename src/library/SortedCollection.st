"A sequence that keeps itself in order, by `<=` or by a block. Equal elements stay in the order they
came."
class SortedCollection : SequenceableCollection [
    "A large collection leaves additions in _waiting until it is next read, so that filling it is
    not quadratic."
    | _sorted _waiting _order |

    "An empty collection."
    class new [ ^self sortBlock: [:a :b | a <= b] ]
    class new: room [ ^self new ]
    class sortBlock: order [ ^(self basicNew _setUp: order) initialize ]

    "The block that tells whether two elements are in order."
    sortBlock [ ^_order ]
    sortBlock: order [ _order := order. self reSort ]

    "Sorts again, after elements have changed."
    reSort [ _sorted addAll: _waiting; sort: _order. _waiting removeAll ]

    "Adds in order, and answers the argument."
    add: object [
        ^_sorted size < 2000 ifTrue: [self _insert: object] ifFalse: [_waiting addLast: object]
    ]

    "Removes an element and answers it."
    removeFirst [ ^self _elements removeFirst ]
    removeLast [ ^self _elements removeLast ]
    removeAt: index [ ^self _elements removeAt: index ]

    "The middle element."
    median [ ^self at: self size + 1 // 2 ]

    size [ ^_sorted size + _waiting size ]
    at: index [ ^self _elements at: index ]
    do: block [ self _elements do: block ]
    remove: object ifAbsent: absent [ ^self _elements remove: object ifAbsent: absent ]
    removeAllSuchThat: test [ self _elements removeAllSuchThat: test ]
    removeAll [ self _setUp: _order ]
    sort: order [ self sortBlock: order ]
    postCopy [ _sorted := _sorted copy. _waiting := _waiting copy ]
    species [ ^self class ]

    _setUp: order [
        _order := order.
        _sorted := OrderedCollection new.
        _waiting := OrderedCollection new
    ]
    _like: elements [ ^(self species sortBlock: _order) addAll: elements; yourself ]
    _likeCollected: values [ ^values asOrderedCollection ]
    _elements [
        _waiting size > 1000 ifTrue: [self reSort].
        [_waiting isEmpty] whileFalse: [self _insert: _waiting removeFirst].
        ^_sorted
    ]
    _insert: object [
        | low high |
        low := 1.
        high := _sorted size.
        [low <= high] whileTrue: [
            | middle other |
            middle := low + high // 2.
            other := _sorted at: middle.
            ((_order value: other value: object) or: [(_order value: object value: other) not])
                ifTrue: [low := middle + 1]
                ifFalse: [high := middle - 1]].
        ^low = 1 ifTrue: [_sorted addFirst: object] ifFalse: [_sorted add: object beforeIndex: low]
    ]
]
