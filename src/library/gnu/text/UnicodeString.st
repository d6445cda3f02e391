"A text of whole characters, where a String has the bytes of an encoding."
class UnicodeString : String [
    class fromString: bytes [ ^bytes asUnicodeString ]
    class defaultEncoding [ ^'Unicode' ]
    class isUnicode [ ^true ]

    "Its bytes in UTF-8. Until Iconv is loaded, `?` stands for each character beyond ASCII."
    asString [
        Encoding isLoaded ifTrue: [^self asString: 'UTF-8'].
        ^String withAll: (self collect: [:each | each value < 128 ifTrue: [each] ifFalse: [$?]])
    ]
    asSymbol [ ^self asString asSymbol ]
    asByteArray [ ^self asString asByteArray ]
    asUnicodeString [ ]
    encoding [ ^'Unicode' ]
    numberOfCharacters [ ^self size ]
    isString [ ^false ]
    isLiteralObject [ ^false ]

    , others [ ^UnicodeString new: super , others ]
    = other [ ^self _hasTextOf: (other isString ifTrue: [other asUnicodeString] ifFalse: [other]) ]
    asUppercase [ ^self collect: [:each | each asUppercase] ]
    asLowercase [ ^self collect: [:each | each asLowercase] ]

    printOn: stream [ self displayString printOn: stream ]
    displayOn: stream [ self do: [:each | each displayOn: stream] ]
    displayString [ ^String streamContents: [:stream | self displayOn: stream] ]
    storeOn: stream [
        stream nextPutAll: '((UnicodeString basicNew: '; print: self size; nextPut: $).
        self keysAndValuesDo: [:index :each | stream nextPutAll: ' at: '; print: index; nextPutAll: ' put: '; print: each; nextPut: $;].
        stream nextPutAll: (self isEmpty ifTrue: [')'] ifFalse: [' yourself)'])
    ]
]

ByteArray extend [
    "Becomes a text of the same storage. A UnicodeString's has four bytes a character, lowest first."
    changeClassTo: aClass [
        (aClass isBehavior and: [aClass includesBehavior: String]) ifFalse: [^super changeClassTo: aClass].
        ^self becomeForward: (aClass new: (aClass isUnicode ifTrue: [self _wordsAsText] ifFalse: [self asString]))
    ]

    _wordsAsText [
        ^String withAll: ((4 to: self size by: 4) collect: [:last |
            | code |
            code := (last to: last - 3 by: -1) inject: 0 into: [:sum :index | sum * 256 + (self at: index)].
            Character codePoint: ((code > 1114111 or: [code between: 55296 and: 57343]) ifTrue: [65533] ifFalse: [code])])
    ]
]
