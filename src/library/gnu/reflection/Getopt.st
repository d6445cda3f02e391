"Reads options from a command line. Each word of a pattern is an option: its names, as `-o|--output`,
then `:` if it needs an argument or `::` if it may have one."
class Getopt [
    "_options has the last name and the number of colons, for each name."
    | _options _rest _action _failure |

    "Runs a block with each option's last name and its argument, and with nil and each other word.
    At a fault it answers nil, or the value of another block."
    class parse: words with: pattern do: block [ ^self parse: words with: pattern do: block ifError: [nil] ]
    class parse: words with: pattern do: block ifError: handler [
        ^(self basicNew _pattern: pattern) _parse: words do: block ifError: [^handler value]
    ]

    _pattern: pattern [
        _options := Dictionary new.
        pattern substrings do: [:word |
            | names |
            names := ((word copyWithout: $:) substrings: '|') collect: [:name |
                (name startsWith: '--') ifTrue: [name allButFirst: 2] ifFalse: [name last]].
            names do: [:name | _options at: name put: {names last. word occurrencesOf: $:}]]
    ]
    _parse: words do: block ifError: failure [
        _rest := OrderedCollection withAll: words.
        _action := block.
        _failure := failure.
        [_rest isEmpty] whileFalse: [self _word: _rest removeFirst]
    ]
    _word: word [
        word = '--' ifTrue: [^[_rest isEmpty] whileFalse: [_action value: nil value: _rest removeFirst]].
        (word size < 2 or: [word first ~= $-]) ifTrue: [^_action value: nil value: word].
        (word at: 2) = $- ifTrue: [self _long: (word allButFirst: 2)] ifFalse: [self _short: word allButFirst]
    ]
    _short: letters [
        letters keysAndValuesDo: [:index :letter |
            | option |
            option := _options at: letter ifAbsent: _failure.
            option last > 0 ifTrue: [^self _take: option given: (index < letters size ifTrue: [letters allButFirst: index])].
            self _take: option given: nil]
    ]
    _long: word [
        | name fitting |
        name := word copyUpTo: $=.
        fitting := (_options includesKey: name)
            ifTrue: [{name}]
            ifFalse: [_options keys asArray select: [:each | each isString and: [each startsWith: name]]].
        fitting := fitting sort: [:a :b | a size <= b size].
        (fitting notEmpty and: [fitting allSatisfy: [:each | each startsWith: fitting first]]) ifFalse: _failure.
        self _take: (_options at: fitting first) given: (name size < word size ifTrue: [word allButFirst: name size + 1])
    ]
    _take: option given: argument [
        (option last = 0 and: [argument notNil]) ifTrue: _failure.
        (option last = 1 and: [argument isNil]) ifFalse: [^_action value: option first value: argument].
        _rest isEmpty ifTrue: _failure.
        _action value: option first value: _rest removeFirst
    ]
]
