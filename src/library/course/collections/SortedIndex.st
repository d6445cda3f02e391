"Private: searches a large SortedCollection. Its order is only a hint, because the sort block may
disagree with `=`, fail on the argument or read what has since changed. What proves an element absent
is a count of them all, which is kept as long as they are plain, as BulkSearch defines it."
class SortedIndex [
    | _counts |

    class of: elements [ ^self new count: elements ]
    count: elements [ _counts := Bag new. elements do: [:each | self add: each] ]
    add: object [
        _counts == nil ifTrue: [^self].
        (BulkSearch isPlain: object) ifTrue: [_counts add: object] ifFalse: [_counts := nil]
    ]
    remove: object [ _counts == nil ifFalse: [_counts remove: object ifAbsent: [_counts := nil]] ]

    includes: object in: sorted [
        (self countOf: object) ifNotNil: [:count |
            (count = 0 or: [object isString not]) ifTrue: [^count > 0]].
        ^(self guessIndexOf: object in: sorted) > 0 or: [sorted _elements includes: object]
    ]
    indexOf: object in: sorted [
        "A guess is taken for the first only if it starts a run that is as long as the count."
        (self countOf: object) ifNotNil: [:count |
            | index |
            count = 0 ifTrue: [^0].
            index := self guessIndexOf: object in: sorted.
            (index > 0 and: [(sorted _elements at: index + count - 1 ifAbsent: [self]) = object])
                ifTrue: [^index]].
        ^sorted _elements indexOf: object
    ]

    countOf: object [
        "Nil if only a search can tell."
        ^(_counts notNil and: [BulkSearch isPlain: object]) ifTrue: [_counts occurrencesOf: object]
    ]
    guessIndexOf: object in: sorted [
        | elements start |
        elements := sorted _elements.
        start := [self placeOf: object in: elements by: sorted sortBlock] on: Error do: [1].
        ^elements indexOf: object startingAt: start
    ]
    placeOf: object in: elements by: order [
        "The first index whose element does not come strictly before the object."
        | low high |
        low := 1.
        high := elements size + 1.
        [low < high] whileTrue: [
            | middle other |
            middle := low + high // 2.
            other := elements at: middle.
            ((order value: other value: object) and: [(order value: object value: other) not])
                ifTrue: [low := middle + 1]
                ifFalse: [high := middle]].
        ^low
    ]
]
