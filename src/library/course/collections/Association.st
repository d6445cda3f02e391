"A key with a value, as `key -> value` makes."
class Association : Magnitude [
    | _key _value |

    "An association."
    class of: key to: value [ ^self basicNew key: key value: value ]
    class key: key value: value [ ^self of: key to: value ]

    "Its parts."
    key [ ^_key ]
    value [ ^_value ]
    key: key [ _key := key ]
    value: value [ _value := value ]
    key: key value: value [ _key := key. _value := value ]

    "Equal if both parts are; ordered by key."
    = other [
        ^self == other
            or: [self class == other class and: [_key = other key and: [_value = other value]]]
    ]
    hash [ ^self _hashOfPartsWithin: 64 ]
    < other [ ^_key < other key ]

    "As `k->v`."
    asString [
        self _printsItself ifTrue: [^self printString].
        ^Nesting enter: self do: [_key _elementString, '->', _value _elementString] otherwise: '...'
    ]
    printOn: stream [
        stream nextPutAll: (Nesting enter: self do: [_key printString, '->', _value printString] otherwise: '...')
    ]

    _hashWithin: budget [
        (self _redefines: #hash) ifTrue: [^self hash].
        ^budget = 0 ifTrue: [0] ifFalse: [self _hashOfPartsWithin: budget // 2]
    ]
    _hashOfPartsWithin: budget [
        ^(_key _hashWithin: budget) * 31 + (_value _hashWithin: budget) \\ 1073741789
    ]
]
