"Private: finds or removes many objects in a collection that has only a linear search. It searches
for the first few, and turns to hashing when that has cost as much as hashing will."
class BulkSearch [
    | _collection _searches _set _isPlain |
    class | Probe |

    class isPlain: object [
        "Whether the object's `=` and `hash` are the VM's own, and so are sure to agree."
        ((Probe ifNil: [Probe := Set new]) _quicklyFind: object) == nil ifFalse: [^true].
        ^(object isKindOf: Number) and: [(object _redefines: #=) not and: [object = object]]
    ]

    class in: collection [
        "Something that answers `includes:` as the collection does."
        ^(collection size > 32 and: [(collection _redefines: #includes:) not])
            ifTrue: [self new collection: collection]
            ifFalse: [collection]
    ]
    collection: collection [ _collection := collection. _searches := 0 ]
    includes: object [
        (_searches := _searches + 1) <= 32 ifTrue: [^_collection includes: object].
        _set == nil ifTrue: [
            _set := Set withAll: _collection.
            _isPlain := _collection allSatisfy: [:each | BulkSearch isPlain: each]].
        (_set includes: object) ifTrue: [^object = object].
        ^(_isPlain and: [BulkSearch isPlain: object]) not and: [_collection includes: object]
    ]

    class removeMostOf: objects from: list [
        "Removes the first equal element for each, but stops at one that it does not find. Answers
        the rest."
        | rest budget |
        (list size > 32 and: [#(#remove: #remove:ifAbsent:) noneSatisfy: [:each | list _redefines: each]])
            ifFalse: [^objects].
        rest := objects asArray readStream.
        budget := list size * 16.
        [budget > 0 and: [rest atEnd not]] whileTrue: [
            | index |
            index := list indexOf: rest peek ifAbsent: [^rest upToEnd].
            list removeAt: index.
            rest next.
            budget := budget - index].
        (rest atEnd or: [list anySatisfy: [:each | self lacksHash: each]])
            ifFalse: [self removeByHash: rest from: list].
        ^rest upToEnd
    ]
    class lacksHash: object [
        ^object isClass not and: [(object _redefines: #=) and: [(object _redefines: #hash) not]]
    ]
    class removeByHash: stream from: list [
        | kept doomed |
        kept := Bag withAll: list.
        doomed := Bag new.
        [stream atEnd not and: [kept includes: stream peek]] whileTrue: [doomed add: (kept remove: stream next)].
        list removeAllSuchThat: [:each | (doomed includes: each) and: [doomed remove: each. true]]
    ]
]
