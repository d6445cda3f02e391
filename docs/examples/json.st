"Checks the JSON on standard input and prints it indented.

    stvm run json.st < data.json"

class JsonError : Error [ ]

pool JsonEscapes [
    Letters := '"\/bfnrt'.
    Meanings := String withAll: (#(34 92 47 8 12 10 13 9) collect: #asCharacter)
]

class JsonReader uses JsonEscapes [
    | input |

    class parse: text [ ^(self new: text readStream) document ]
    initialize: stream [ input := stream ]

    document [
        | value |
        value := self value.
        input skipSeparators.
        ^input atEnd ifTrue: [value] ifFalse: [self expected: 'the end']
    ]

    value [
        (self accept: ${) ifTrue: [^self object].
        (self accept: $[) ifTrue: [^self array].
        (self accept: $") ifTrue: [^self string].
        ^self word
    ]

    object [
        | members |
        members := Dictionary new.
        self until: $} do: [
            | key |
            key := self expect: $"; string.
            members at: key put: (self expect: $:; value)].
        ^members
    ]

    array [ ^Array streamContents: [:elements | self until: $] do: [elements nextPut: self value]] ]

    string [
        ^String streamContents: [:text |
            [input peekFor: $"] whileFalse: [
                input atEnd ifTrue: [self expected: 'a closing quote'].
                text nextPut: ((input peekFor: $\) ifTrue: [self escape] ifFalse: [input next])]]
    ]

    escape [
        | code |
        (input peekFor: $u) ifFalse: [^Meanings at: (Letters indexOf: input next ifAbsent: [self expected: 'an escape'])].
        code := self codeUnit.
        (code between: 16rD800 and: 16rDBFF) ifTrue: [
            (input next: 2) = '\u' ifFalse: [self expected: 'the rest of a surrogate pair'].
            code := code - 16rD800 << 10 + self codeUnit - 16rDC00 + 16r10000].
        ^[code asCharacter] on: Error do: [self expected: 'a character']
    ]

    codeUnit [ ^(Integer readFrom: (input next: 4) radix: 16) ifNil: [self expected: 'four hexadecimal digits'] ]

    word [
        | word |
        word := input nextWhile: [:each | each isAlphaNumeric or: ['+-.' includes: each]].
        word = 'true' ifTrue: [^true].
        word = 'false' ifTrue: [^false].
        word = 'null' ifTrue: [^nil].
        ^word asNumber ifNil: [input skip: word size negated. self expected: 'a value']
    ]

    until: closer do: element [
        (self accept: closer) ifTrue: [^self].
        element doWhileTrue: [self accept: $,].
        self expect: closer
    ]

    accept: character [ ^input skipSeparators; peekFor: character ]
    expect: character [ (self accept: character) ifFalse: [self expected: character asString] ]
    expected: what [ JsonError signal: ('expected {1} at character {2}' format: {what. input position + 1}) ]
]

class JsonWriter uses JsonEscapes [
    | depth |

    initialize [ depth := 0 ]

    write: value [
        value isString ifTrue: [^self string: value].
        value isArray ifTrue: [^self group: value between: '[]' do: [:each | self write: each]].
        value isDictionary ifFalse: [^Transcript << (value ifNil: ['null'])].
        self group: value associations between: '{}' do: [:each |
            self string: each key.
            Transcript << ': '.
            self write: each value]
    ]

    group: items between: brackets do: block [
        Transcript << brackets first.
        depth := depth + 1.
        items do: [:each | self newLine. block value: each] separatedBy: [Transcript << $,].
        depth := depth - 1.
        items ifNotEmpty: [self newLine].
        Transcript << brackets last
    ]

    string: text [
        Transcript << $".
        text do: [:each | Transcript << (self escaped: each)].
        Transcript << $"
    ]

    escaped: character [
        (character ~= $/ and: [Meanings includes: character])
            ifTrue: [^'\' copyWith: (Letters at: (Meanings indexOf: character))].
        character value < 32 ifTrue: [^'\u', (character value printPaddedWith: $0 to: 4 base: 16)].
        ^character
    ]

    newLine [ Transcript cr; space: depth * 2 ]
]

[JsonWriter new write: (JsonReader parse: Stdin upToEnd). Transcript cr]
    on: JsonError
    do: [:error | Stderr show: error messageText. Smalltalk exit: 1]
