"The conversions of the package Iconv. A String's own encoding is UTF-8."
String extend [
    class defaultEncoding [ ^'UTF-8' ]
    encoding [ ^'UTF-8' ]
    numberOfCharacters [ ^self asUnicodeString size ]

    "The characters that the bytes encode; their bytes in another encoding."
    asUnicodeString [ ^self asUnicodeString: self encoding ]
    asUnicodeString: name [ ^(Encoding named: name) decode: self ]
    asString: name [ ^(Encoding named: name) encode: self asUnicodeString ]
]

ByteArray extend [
    "The characters that the bytes encode."
    asUnicodeString: name [ ^(Encoding named: name) decode: self ]
    asString: name [ ^self asUnicodeString: name ]
]

"Bytes that know their encoding, which is not UTF-8."
class EncodedString : String [
    | _encoding |

    class fromString: bytes encoding: name [ ^(self new: bytes) _encoding: name ]

    encoding [ ^_encoding ifNil: [super encoding] ]
    asString [ ^String new: self ]
    species [ ^String ]

    printOn: stream [ stream nextPutAll: self encoding; nextPut: $[; print: (self asString: 'UTF-8'); nextPut: $] ]
    displayOn: stream [ stream nextPutAll: self displayString ]
    displayString [ ^self asString: 'UTF-8' ]

    _encoding: name [ _encoding := name ]
]

"Bytes that are no text in their encoding, or a character that it lacks."
class InvalidSequenceError : Error [
    description [ ^'invalid input sequence' ]
]

"Bytes that end inside a character."
class IncompleteSequenceError : Error [
    description [ ^'incomplete input sequence' ]
]

"Private: a way to write characters as bytes."
class Encoding [
    "_width is the bytes in a code unit. _limit is the highest code, if each is one byte.
    _isBigEndian is nil if a byte order mark decides."
    | _name _width _limit _isBigEndian |

    "Whether the program has loaded Iconv, which changes how characters beyond ASCII print."
    class isLoaded [ ^Smalltalk hasFeatures: 'Iconv' ]

    class named: name [ ^self basicNew _name: name ]

    decode: bytes [
        | text |
        _limit ifNotNil: [^UnicodeString new: (self _checked: bytes asByteArray asString)].
        text := self _decode: bytes width: _width bigEndian: (_isBigEndian ifNil: [self _seemsBigEndian: bytes]).
        text isString ifFalse: [^(text ifTrue: [IncompleteSequenceError] ifFalse: [InvalidSequenceError]) new signal].
        (_isBigEndian isNil and: [text notEmpty and: [text first value = 65279]]) ifTrue: [text := text allButFirst].
        ^UnicodeString new: text
    ]
    encode: text [
        | bytes |
        _width = 1 ifTrue: [^self _encode: text width: 1 bigEndian: false].
        bytes := _limit notNil ifTrue: [self _checked: text] ifFalse: [
            (_width = 2 and: [_isBigEndian isNil])
                ifTrue: [self _encode: (UnicodeString new: (Character new: 65279)), text width: 2 bigEndian: false]
                ifFalse: [self _encode: text width: _width bigEndian: _isBigEndian ~~ false]].
        ^EncodedString fromString: bytes encoding: _name
    ]

    _name: name [
        | key |
        _name := name.
        key := name asUppercase select: [:each | each isAlphaNumeric].
        (#('ASCII' 'USASCII') includes: key) ifTrue: [_limit := 127. ^self].
        (#('ISO88591' 'LATIN1') includes: key) ifTrue: [_limit := 255. ^self].
        key = 'UTF8' ifTrue: [_width := 1. _isBigEndian := false. ^self].
        ((key endsWith: 'BE') or: [key endsWith: 'LE']) ifTrue: [_isBigEndian := key endsWith: 'BE'. key := key allButLast: 2].
        key = 'UTF16' ifTrue: [_width := 2. ^self].
        (#('UTF32' 'UCS4') includes: key) ifTrue: [_width := 4. ^self].
        self _unsupported: 'Encodings such as ', name
    ]
    _checked: text [ ^(text allSatisfy: [:each | each value <= _limit]) ifTrue: [text] ifFalse: [InvalidSequenceError new signal] ]
    _seemsBigEndian: bytes [
        | first |
        first := bytes size < 2 ifTrue: [0] ifFalse: [(bytes at: 1) asInteger * 256 + (bytes at: 2) asInteger].
        ^_width = 2 ifTrue: [first = 65279] ifFalse: [first ~= 65534]
    ]
    _encode: text width: width bigEndian: isBigEndian <primitive:#Encoding_ENCODE>
    _decode: bytes width: width bigEndian: isBigEndian <primitive:#Encoding_DECODE>
]
