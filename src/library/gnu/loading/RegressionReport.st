"Private: what `gst -r` prints around each Eval. It names the value without running its code."
class RegressionReport [
    class begin [ Transcript cr; nextPutAll: 'Execution begins...'; cr ]
    class end: value [ Transcript nextPutAll: 'returned value is '; nextPutAll: (self _describe: value); cr ]

    class _describe: value [
        | kind |
        kind := value class.
        (value == nil or: [value == true or: [value == false or: [kind == SmallInteger]]])
            ifTrue: [^value printString].
        kind == Symbol ifTrue: [^'#', value].
        kind == String ifTrue: [^'''', (value copyUpTo: (Character value: 0)), ''''].
        kind == Character ifTrue: [^self _describeCharacter: value value].
        kind == Double ifTrue: [^self _sixDigitsOf: value exponentLetter: 'd'].
        kind == Float ifTrue: [^self _sixDigitsOf: value exponentLetter: 'e'].
        (kind inheritsFrom: Behavior) ifTrue: [
            ^value isMetaclass ifTrue: [value instanceClass name, ' class'] ifFalse: [value name ifNil: ['nil']]].
        ^kind name, ' new', (kind isVariable ifTrue: [': ', value basicSize printString] ifFalse: ['']), ' "<0>"'
    ]

    class _describeCharacter: code [
        code > 255 ifTrue: [^'$<16r', (('000', (code printString: 16)) last: ((code printString: 16) size max: 4)), '>'].
        ^(code between: 32 and: 126) ifTrue: ['$', (Character value: code) asString] ifFalse: ['$<', code printString, '>']
    ]
    class _sixDigitsOf: number exponentLetter: letter <primitive:#Directive_SIX_DIGITS>
]
