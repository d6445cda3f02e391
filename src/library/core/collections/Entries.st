"Private: the longer algorithms on sets and dictionaries, kept apart so that only their users compile
them."
class Entries [
    class of: dictionary sharedWith: others keep: keepsShared [
        | isShared |
        isShared := self testForEntryOf: others comparedAs: dictionary.
        ^dictionary associationsSelect: [:each | (isShared value: each) == keepsShared]
    ]
    class testForEntryOf: others comparedAs: dictionary [
        | entries values |
        others class == dictionary class ifTrue: [^[:each | others includesAssociation: each]].
        entries := dictionary species new.
        values := Set new.
        others _associationsDo: [:each |
            (each isKindOf: Association)
                ifTrue: [(entries at: each key ifAbsentPut: [OrderedCollection new]) add: each value].
            others isDictionary ifFalse: [values add: each]].
        ^[:each | (values includes: each value) or: [(entries at: each key ifAbsent: [#()]) includes: each value]]
    ]
    class firstOfEachValueIn: dictionary [
        | seen |
        seen := Set new.
        ^dictionary select: [:value | (seen includes: value) not and: [seen add: value. true]]
    ]
    class rehashAll: collections [
        "For an image from a library whose hashes may differ. A key's hash can depend on another of
        these collections, so it takes rounds; they are limited, because a set may hold itself."
        8 timesRepeat: [
            | isSettled |
            isSettled := true.
            collections reverseDo: [:each | each _rehash ifTrue: [isSettled := false]].
            isSettled ifTrue: [^self]]
    ]
]
