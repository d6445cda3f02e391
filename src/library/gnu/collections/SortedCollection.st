"A sequence that keeps itself in order, by `<=` or by a block."
class SortedCollection : OrderedCollection [
    "The first _ordered elements are in order, and the rest are sorted and merged in at the next read.
    A large collection keeps additions in _recent, a smaller one of its own kind, and takes its ends
    from either, so that as a priority queue it seldom moves its elements."
    | _ordered _recent _sortBlock |

    class new: room [ ^(super new: room) _sortBlock: self defaultSortBlock ]
    class sortBlock: order [ ^(self new: 8) _sortBlock: order ]
    class defaultSortBlock [ ^[:a :b | a <= b] ]

    "The block that tells whether two elements are in order. Setting it sorts them all."
    sortBlock [ ^_sortBlock ]
    sortBlock: order [
        _recent == nil ifFalse: [self _settle].
        _sortBlock := order.
        _ordered := 0.
        self _settle
    ]
    sort [ self sortBlock: _sortBlock ]
    sort: order [ order == _sortBlock ifTrue: [self sort] ifFalse: [^self shouldNotImplement] ]

    add: object [ ^_ordered < 2048 ifTrue: [self _append: object] ifFalse: [self _addRecent: object] ]
    addAll: objects [ ^self _appendAll: objects ]
    addFirst: object [ ^self shouldNotImplement ]
    addLast: object [ ^self shouldNotImplement ]
    addAllFirst: objects [ ^self shouldNotImplement ]
    addAllLast: objects [ ^self shouldNotImplement ]
    add: object afterIndex: index [ ^self shouldNotImplement ]
    addAll: objects afterIndex: index [ ^self shouldNotImplement ]

    "Replaces an element, and trusts that it belongs there."
    at: index put: object [ self _settle. super at: index put: object ]

    first [ ^self _isFirstRecent ifTrue: [_recent first] ifFalse: [super at: 1] ]
    last [ ^self _isLastRecent ifTrue: [_recent last] ifFalse: [super at: _size] ]
    removeFirst [ ^self _isFirstRecent ifTrue: [_recent removeFirst] ifFalse: [self _removed: super removeFirst] ]
    removeLast [ ^self _isLastRecent ifTrue: [_recent removeLast] ifFalse: [self _removed: super removeLast] ]
    removeAtIndex: index [ self _settle. ^self _removed: (super removeAtIndex: index) ]

    size [ ^_recent == nil ifTrue: [_size] ifFalse: [_size + _recent size] ]
    isEmpty [ ^self size = 0 ]
    notEmpty [ ^self size > 0 ]
    at: index [ self _settle. ^super at: index ]
    do: block [ self _settle. super do: block ]
    asArray [ self _settle. ^super asArray ]

    "A large collection is searched by its order. Only `remove:` looks further, for an element whose
    place has changed."
    includes: object [ ^(self indexOf: object) > 0 ]
    occurrencesOf: object [ ^self count: [:each | each = object] ]
    indexOf: object startingAt: start [
        (self size <= 32 or: [start ~= 1]) ifTrue: [^super indexOf: object startingAt: start].
        self _settle.
        ^[self _search: object] on: Error do: [:error | super indexOf: object startingAt: 1]
    ]
    remove: object ifAbsent: absent [
        ^super remove: object ifAbsent: [
            self removeAtIndex: (self _found: (super indexOf: object startingAt: 1) or: [^absent value])]
    ]

    copyEmpty: room [ ^(super copyEmpty: room) _sortBlock: _sortBlock ]
    copyEmptyForCollect [ ^self copyEmptyForCollect: self size ]
    copyEmptyForCollect: room [ ^OrderedCollection new: room ]

    _sortBlock: order [ _sortBlock := order ]
    _reserve: room [ super _reserve: room. _ordered := 0. _recent := nil ]
    _holdOnly: array [ super _holdOnly: array. _ordered := _size. _recent := nil ]
    _ownElements [ super _ownElements. _recent := _recent copy ]
    _removed: object [ _ordered := _size. ^object ]
    _addRecent: object [
        _recent == nil ifTrue: [_recent := SortedCollection sortBlock: _sortBlock].
        ^_recent add: object
    ]
    _isFirstRecent [ ^self _hasRecent and: [(_sortBlock value: (super at: 1) value: _recent first) not] ]
    _isLastRecent [ ^self _hasRecent and: [_sortBlock value: (super at: _size) value: _recent last] ]
    _hasRecent [
        "Puts all in order unless a few recent elements are all that is out of it."
        (_recent ~~ nil and: [_ordered = _size and: [_recent size between: 1 and: _size // 8]]) ifTrue: [^true].
        self _settle.
        ^false
    ]
    _settle [ (_ordered = _size and: [_recent == nil]) ifFalse: [self _mergeAdditions] ]
    _mergeAdditions [
        | added end |
        _recent == nil ifFalse: [self _appendAll: _recent. _recent := nil].
        _size - _ordered > 1 ifTrue: [self _sortAdditions].
        _ordered = 0 ifTrue: [^_ordered := _size].
        _size - _ordered = 1 ifTrue: [^self _mergeLast].
        "Every place is found before anything moves, so that a block that fails loses no element."
        added := _items copyFrom: _offset + _ordered + 1 to: _offset + _size.
        end := _offset + _ordered.
        (self _placesOf: added) keysAndValuesDo: [:step :place |
            | count |
            count := added size - step + 1.
            _items replaceFrom: place + count to: end + count with: _items startingAt: place.
            _items at: place + count - 1 put: (added at: count).
            end := place - 1].
        _ordered := _size
    ]
    _sortAdditions [
        "gst sorts them twice before a merge, which changes the order of those that tie."
        ((_ordered > 0 and: [_size - _ordered <= 64]) ifTrue: [2] ifFalse: [1])
            timesRepeat: [QuickSort sort: _items from: _offset + _ordered + 1 to: _offset + _size by: _sortBlock]
    ]
    _placesOf: added [
        "From the last to the first."
        | place |
        place := _offset + _ordered + 1.
        ^added reverse collect: [:each | place := self _placeOf: each upTo: place - 1]
    ]
    _mergeLast [
        | object place |
        object := _items at: _offset + _size.
        place := self _placeOf: object upTo: _offset + _ordered.
        _items replaceFrom: place + 1 to: _offset + _size with: _items startingAt: place; at: place put: object.
        _ordered := _size
    ]
    _placeOf: object upTo: end [
        "The index in _items after the last element that may come before the object."
        | low high middle |
        low := _offset + 1.
        high := end.
        [low <= high] whileTrue: [
            middle := low + high // 2.
            (_sortBlock value: (_items at: middle) value: object) ifTrue: [low := middle + 1] ifFalse: [high := middle - 1]].
        ^low
    ]
    _search: object [
        "Looks through the elements that tie with the object. A block like `<=` puts them before its
        place, and one like `<` after it."
        | place index |
        index := place := (self _placeOf: object upTo: _offset + _size) - _offset.
        [index > 1 and: [self _is: (super at: index - 1) tiedWith: object]] whileTrue: [index := index - 1].
        [index <= _size and: [index < place or: [self _is: (super at: index) tiedWith: object]]]
            whileTrue: [(super at: index) = object ifTrue: [^index]. index := index + 1].
        ^0
    ]
    _is: a tiedWith: b [ ^(_sortBlock value: a value: b) == (_sortBlock value: b value: a) ]
]
