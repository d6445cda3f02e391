"What a search by a regular expression found. Groups count from 1, and group 0 is the whole match."
class RegexResults [
    matched [ ^self subclassResponsibility ]

    "Branches on whether there was a match. The block for one may take the receiver."
    ifMatched: present [ ^self ifMatched: present ifNotMatched: [nil] ]
    ifNotMatched: absent [ ^self ifMatched: [nil] ifNotMatched: absent ]
    ifMatched: present ifNotMatched: absent [ ^self matched ifTrue: [present cull: self] ifFalse: [absent value] ]
    ifNotMatched: absent ifMatched: present [ ^self ifMatched: present ifNotMatched: absent ]

    "The text that was searched; how many groups there are; their texts."
    subject [ ^self shouldNotImplement ]
    size [ ^self shouldNotImplement ]
    asArray [ ^(1 to: self size) asArray collect: [:group | self at: group] ]

    "The text and the indexes of the match."
    match [ ^self at: 0 ]
    from [ ^self fromAt: 0 ]
    to [ ^self toAt: 0 ]
    matchInterval [ ^self intervalAt: 0 ]

    "The text and the indexes of a group, or nil if it took no part."
    at: group [ ^(self fromAt: group) ifNotNil: [:start | self subject copyFrom: start to: (self toAt: group)] ]
    fromAt: group [ ^self shouldNotImplement ]
    toAt: group [ ^self shouldNotImplement ]
    intervalAt: group [ ^(self fromAt: group) ifNotNil: [:start | start to: (self toAt: group)] ]
]

"A search that found nothing."
class FailedMatchRegexResults : RegexResults [
    matched [ ^false ]
]

"A search that found a match."
class MatchingRegexResults : RegexResults [
    "_indexes has the first and the last index of each group."
    | _subject _indexes |

    matched [ ^true ]
    subject [ ^_subject ]
    size [ ^_indexes size // 2 - 1 ]
    from [ ^_indexes at: 1 ]
    to [ ^_indexes at: 2 ]
    fromAt: group [ ^_indexes at: group * 2 + 1 ifAbsent: [IndexOutOfRange signalOn: self withIndex: group] ]
    toAt: group [ ^_indexes at: group * 2 + 2 ifAbsent: [IndexOutOfRange signalOn: self withIndex: group] ]

    printOn: stream [
        stream nextPutAll: self class name; nextPut: $:; print: self match.
        self size = 0 ifTrue: [^self].
        stream nextPut: $(.
        self asArray do: [:each | stream print: each] separatedBy: [stream nextPut: $,].
        stream nextPut: $)
    ]

    _subject: text indexes: indexes [ _subject := text. _indexes := indexes ]
    _expand: new [
        new isString ifFalse: [^new value: self].
        ^(new includes: $%) ifTrue: [new % self] ifFalse: [new]
    ]
]
