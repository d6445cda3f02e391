"Private: signals gst's exception for a failure that the VM reports in its own words."
class Failure [
    class signal: kind because: text for: receiver [
        kind == #MismatchedBlockArg ifTrue: [^MismatchedBlockArg signal].
        kind == #BlockCannotReturn ifTrue: [^BlockCannotReturn signal].
        kind == #ZeroDivide ifTrue: [^(ZeroDivide dividend: receiver) signal].
        kind == #UndefinedGlobal ifTrue: [^NotFound signalOn: (text copyUpTo: $ ) asSymbol what: 'key'].
        (self in: text between: 'index ' and: ' is out of range')
            ifNotNil: [:index | ^IndexOutOfRange signalOn: receiver withIndex: (self valueNamed: index)].
        (self in: text between: 'expected ' and: ', not ')
            ifNotNil: [:wanted | ^self signalNot: wanted but: (text allButFirst: 'expected , not ' size + wanted size)].
        (self in: text between: 'cannot change ' and: ' read-only') ifNotNil: [^ReadOnlyObject signal].
        (self in: text between: '#' and: ' arguments, not ') ifNotNil: [^MismatchedBlockArg signal].
        ^(kind == #TypeError ifTrue: [PrimitiveFailed] ifFalse: [Error]) signal: text
    ]

    class signalNot: wanted but: found [
        ^WrongClass signalOn: (self valueNamed: found) mustBe: (wanted = 'an Integer' ifTrue: [SmallInteger] ifFalse: [wanted])
    ]

    "The object itself, where its description says all about it."
    class valueNamed: words [
        words = 'nil' ifTrue: [^nil].
        ^(words allSatisfy: [:each | each isDigit or: [each = $-]]) ifTrue: [words asInteger] ifFalse: [words]
    ]

    "What a text has between its opening and some later words, or nil."
    class in: text between: opening and: later [
        | end |
        (text size > opening size and: [(text first: opening size) = opening]) ifFalse: [^nil].
        end := text indexOfSubCollection: later startingAt: opening size.
        ^end > 0 ifTrue: [text copyFrom: opening size + 1 to: end - 1]
    ]
]
