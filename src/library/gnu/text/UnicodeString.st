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
