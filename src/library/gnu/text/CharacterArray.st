"Text: a String of bytes, or a UnicodeString."
class CharacterArray : ArrayedCollection [
    "A copy of a text; the end of a line."
    class fromString: text [ ^self withAll: text ]
    class lineDelimiter [ ^String lf copy ]

    "Whether the elements are whole characters, and not the bytes of an encoding."
    class isUnicode [ ^false ]
    isUnicode [ ^self class isUnicode ]
    isCharacterArray [ ^true ]

    "A character, as its code."
    valueAt: index [ ^(self at: index) value ]
    valueAt: index ifAbsent: absent [ ^(self at: index ifAbsent: [^absent value]) value ]
    valueAt: index put: code [ self at: index put: (Character value: code). ^code ]

    "Whether a text fits the receiver, in which `*` is any run and `#` any character."
    match: text ignoreCase: ignoresCase [
        ^ignoresCase
            ifTrue: [Text does: text asLowercase match: self asLowercase]
            ifFalse: [Text does: text match: self]
    ]

    "The Interval of the first and longest part that fits such a pattern, or nil."
    indexOf: pattern matchCase: matchesCase startingAt: start [
        ^matchesCase
            ifTrue: [Wildcards find: pattern in: self startingAt: start]
            ifFalse: [Wildcards find: pattern asLowercase in: self asLowercase startingAt: start]
    ]

    "Fills in each `%1`, `%(key)` and `%<yes|no>1` from a collection or from the arguments."
    % values [ ^Template fill: self with: values ]
    bindWithArguments: values [ ^self % values ]
    bindWith: a with: b with: c [ ^self % {a. b. c} ]
    bindWith: a with: b with: c with: d [ ^self % {a. b. c. d} ]

    "The receiver, or a copy of this size with an ellipsis in its middle."
    contractTo: size [
        self size <= size ifTrue: [^self].
        size < 5 ifTrue: [^self copyFrom: 1 to: size].
        ^self copyReplaceFrom: size // 2 to: self size - ((size - 3) - (size // 2 - 1)) with: '...'
    ]

    "Whether there are only digits, with at most one point."
    isNumeric [ ^(self occurrencesOf: $.) <= 1 and: [self allSatisfy: [:each | each isDigit or: [each == $.]]] ]

    "A copy that a shell reads as one word."
    withShellEscapes [ ^self withUnixShellEscapes ]
    withUnixShellEscapes [ ^self _escaping: ' !"#$&''()*;<=>?[]^`{|}~' ]
    withWindowsShellEscapes [ ^'"', ((self copyReplaceAll: '"' with: '""') copyReplaceAll: '%' with: '"%"'), '"' ]

    "The name as a key of a pool or a namespace."
    asGlobalKey [ ^self asSymbol ]
    asPoolKey [ ^self asSymbol ]
    asClassPoolKey [ ^self asSymbol ]

    "Nil: as source code, a text is in no file."
    fileName [ ^nil ]
    filePos [ ^nil ]

    _escaping: special [
        ^String streamContents: [:stream |
            self do: [:each | (special includes: each) ifTrue: [stream nextPut: $\]. stream nextPut: each]]
    ]
]
