"Regular expressions, in Perl's syntax. A pattern is a String or a Regex."
String extend [
    "The RegexResults of the first match."
    =~ pattern [ ^self searchRegex: pattern from: 1 to: self size ]
    searchRegex: pattern [ ^self searchRegex: pattern from: 1 to: self size ]
    searchRegex: pattern startingAt: start [ ^self searchRegex: pattern from: start to: self size ]
    searchRegex: pattern from: start to: stop [ ^pattern asRegex _search: self from: start to: stop ]

    "Whether there is a match; whether the match at the start is the whole text."
    ~ pattern [ ^(self =~ pattern) matched ]
    matchRegex: pattern [ ^self matchRegex: pattern from: 1 to: self size ]
    matchRegex: pattern from: start to: stop [ ^(self lengthOfRegexMatch: pattern from: start to: stop) = (stop - start + 1) ]
    lengthOfRegexMatch: pattern from: start to: stop [ ^pattern asRegex _lengthIn: self from: start to: stop ]

    "The Interval of the first match, or nil."
    indexOfRegex: pattern [ ^self indexOfRegex: pattern startingAt: 1 ]
    indexOfRegex: pattern ifAbsent: absent [ ^(self indexOfRegex: pattern) ifNil: absent ]
    indexOfRegex: pattern startingAt: start [ ^self indexOfRegex: pattern from: start to: self size ]
    indexOfRegex: pattern startingAt: start ifAbsent: absent [ ^(self indexOfRegex: pattern startingAt: start) ifNil: absent ]
    indexOfRegex: pattern from: start to: stop [
        ^(self searchRegex: pattern from: start to: stop) ifMatched: [:match | match matchInterval]
    ]
    indexOfRegex: pattern from: start to: stop ifAbsent: absent [
        ^(self indexOfRegex: pattern from: start to: stop) ifNil: absent
    ]

    "Runs a block with the RegexResults of each match, or counts them."
    onOccurrencesOfRegex: pattern do: block [ self onOccurrencesOfRegex: pattern from: 1 to: self size do: block ]
    onOccurrencesOfRegex: pattern from: start to: stop do: block [ pattern asRegex _in: self from: start to: stop do: block ]
    occurrencesOfRegex: pattern [ ^self occurrencesOfRegex: pattern startingAt: 1 ]
    occurrencesOfRegex: pattern startingAt: start [ ^self occurrencesOfRegex: pattern from: start to: self size ]
    occurrencesOfRegex: pattern from: start to: stop [ ^pattern asRegex _countIn: self from: start to: stop ]

    "The same, or an OrderedCollection of their texts, but for an empty match right after another."
    allOccurrencesOfRegex: pattern do: block [ self allOccurrencesOfRegex: pattern from: 1 to: self size do: block ]
    allOccurrencesOfRegex: pattern from: start to: stop do: block [
        pattern asRegex _in: self from: start to: stop apartDo: block
    ]
    allOccurrencesOfRegex: pattern [ ^self allOccurrencesOfRegex: pattern from: 1 to: self size ]
    allOccurrencesOfRegex: pattern from: start to: stop [ ^pattern asRegex _textsIn: self from: start to: stop ]

    "Replaces the first match or all, by a block's value for the RegexResults or by a text in which
    `%1` is a group. Without `copy`, the receiver is answered if nothing matches."
    replacingRegex: pattern with: new [ ^(self ~ pattern) ifTrue: [self copyReplacingRegex: pattern with: new] ifFalse: [self] ]
    replacingAllRegex: pattern with: new [ ^pattern asRegex _replaceAllIn: self with: new ]
    copyReplacingRegex: pattern with: new [ ^self copyFrom: 1 to: self size replacingRegex: pattern with: new ]
    copyReplacingAllRegex: pattern with: new [ ^self copyFrom: 1 to: self size replacingAllRegex: pattern with: new ]
    copyFrom: start to: stop replacingRegex: pattern with: new [
        ^Regex _copy: self from: start to: stop with: new for: [:block | (self searchRegex: pattern from: start to: stop) ifMatched: block]
    ]
    copyFrom: start to: stop replacingAllRegex: pattern with: new [
        ^Regex _copy: self from: start to: stop with: new for: [:block | self allOccurrencesOfRegex: pattern from: start to: stop do: block]
    ]

    "An Array of the parts between matches. An empty one at the end is left out."
    tokenize: pattern [ ^self tokenize: pattern from: 1 to: self size ]
    tokenize: pattern from: start to: stop [ ^pattern asRegex _split: self from: start to: stop ]

    "The receiver as a pattern; a pattern that matches the receiver."
    asRegex [ ^Regex fromString: self ]
    escapeRegex [ ^self _escaping: '$()*+?[\]^|' ]
]

"A regular expression. The VM keeps its compiled form, so a String does as well."
class Regex [
    | _source |

    class fromString: source [ ^self basicNew _source: source ]
    class new [ ^self error: 'please use #fromString: to create instances' ]

    "Its source, which cannot be changed."
    asString [ ^String new: _source ]
    size [ ^_source size ]
    at: index [ ^_source at: index ]
    at: index put: character [ ^ReadOnlyObject signal ]
    species [ ^String ]
    asRegex [ ]
    copy [ ]

    = other [ ^self class == other class and: [self asString = other asString] ]
    hash [ ^_source hash ]

    printOn: stream [ self asString printOn: stream ]
    displayOn: stream [ stream nextPutAll: _source ]
    displayString [ ^self asString ]

    class _copy: text from: start to: stop with: new for: matchesDo [
        | stream next |
        stream := WriteStream on: (String new: stop - start + 17).
        next := start.
        matchesDo value: [:match |
            stream next: match from - next putAll: text startingAt: next; nextPutAll: (match _expand: new).
            next := match to + 1].
        ^stream next: stop + 1 - next putAll: text startingAt: next; contents
    ]
    _source: source [ _source := source isReadOnly ifTrue: [source] ifFalse: [source copy] ]
    _find: source in: text from: start to: stop anchored: isAnchored <primitive:#Regex_SEARCH>
    _search: text from: start to: stop [
        ^(self _find: _source in: text from: start to: stop anchored: false)
            ifNil: [FailedMatchRegexResults basicNew]
            ifNotNil: [:indexes | MatchingRegexResults basicNew _subject: text indexes: indexes]
    ]
    _lengthIn: text from: start to: stop [
        ^((self _find: _source in: text from: start to: stop anchored: true) ifNil: [^-1]) second - start + 1
    ]
    _in: text from: start to: stop do: block [
        | next match |
        next := start.
        [(match := self _search: text from: next to: stop) matched] whileTrue: [
            block value: match.
            next := (match to max: match from) + 1]
    ]
    _in: text from: start to: stop apartDo: block [
        | end |
        self _in: text from: start to: stop do: [:match |
            match to = end ifFalse: [end := match to. block value: match]]
    ]
    _countIn: text from: start to: stop [
        | count |
        count := 0.
        self _in: text from: start to: stop do: [:match | count := count + 1].
        ^count
    ]
    _textsIn: text from: start to: stop [
        | texts |
        texts := OrderedCollection new.
        self _in: text from: start to: stop apartDo: [:match | texts addLast: match match].
        ^texts
    ]
    _replaceAllIn: text with: new [
        "Once something has been replaced, no search starts at the very end."
        (text ~ self) ifFalse: [^text].
        ^Regex _copy: text from: 1 to: text size with: new for: [:block |
            | next |
            next := 0.
            self _in: text from: 1 to: text size do: [:match |
                next <= text size ifTrue: [block value: match].
                next := (match to max: match from) + 1]]
    ]
    _split: text from: start to: stop [
        | parts next |
        parts := OrderedCollection new.
        next := start.
        self _in: text from: start to: stop do: [:match |
            match to >= next ifTrue: [parts addLast: (text copyFrom: next to: match from - 1). next := match to + 1]].
        next <= stop ifTrue: [parts addLast: (text copyFrom: next to: stop)].
        ^parts asArray
    ]
]
