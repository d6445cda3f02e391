"A collection without duplicates, by `=` and `hash`."
class Set : HashedCollection [
    "Adds unless it is present, and answers the argument."
    add: object [ self _findOrAdd: object. ^object ]

    "The element that equals an object, or nil."
    like: object [ | entry | entry := self _find: object. ^entry = 0 ifFalse: [_keys at: entry] ]

    "Union, intersection and difference."
    | others [ ^self union: others ]
    & others [ ^self intersection: others ]
    - others [ ^self difference: others ]

    "Equal if the class and the elements are."
    = other [
        ^self == other
            or: [self class == other class and: [_size = other size and: [self includesAll: other]]]
    ]

    includes: object [ ^(self _find: object) > 0 ]
    occurrencesOf: object [ ^(self includes: object) asBit ]
    do: block [ self _entriesDo: [:entry | block value: (_keys at: entry)] ]
    remove: object ifAbsent: absent [
        | entry |
        entry := self _find: object.
        entry = 0 ifTrue: [^absent value].
        self _removeEntry: entry.
        ^object
    ]
    withoutDuplicates [ ^self copy ]
]
