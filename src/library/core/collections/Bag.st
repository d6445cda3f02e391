"A collection that counts equal elements."
class Bag : Collection [
    | _counts _size |

    "An empty bag."
    class new [ ^self basicNew _setUp initialize ]

    "Adds once or so many times, and answers the object."
    add: object [ ^self add: object withOccurrences: 1 ]
    add: object withOccurrences: count [
        count > 0 ifTrue: [_counts _at: object add: count. _size := _size + count].
        ^object
    ]

    "The count of an element; a Dictionary of all; an Array of `count -> element`, most frequent
    first."
    occurrencesOf: object [ ^_counts at: object ifAbsent: [0] ]
    valuesAndCounts [ ^_counts copy ]
    sortedCounts [
        ^(_counts associations collect: [:each | each value -> each key]) sort: [:a :b | a key >= b key]
    ]

    "Equal if the class and the counts are."
    = other [ ^self class == other class and: [_counts = other _counts] ]
    hash [ ^_counts hash ]

    size [ ^_size ]
    includes: object [ ^_counts includesKey: object ]
    do: block [ _counts keysAndValuesDo: [:each :count | count timesRepeat: [block value: each]] ]
    remove: object ifAbsent: absent [
        | count |
        count := _counts at: object ifAbsent: [^absent value].
        count = 1 ifTrue: [_counts removeKey: object] ifFalse: [_counts at: object put: count - 1].
        _size := _size - 1.
        ^object
    ]
    removeAll [ _counts removeAll. _size := 0 ]
    postCopy [ _counts := _counts copy ]
    species [ ^self class ]

    _setUp [ _counts := self _newCounts. _size := 0 ]
    _newCounts [ ^Dictionary new ]
    _counts [ ^_counts ]
]
