"A hash of the bytes that it has been given: those of Strings, ByteArrays or streams."
class MessageDigest [
    | _input |

    class new [ ^self basicNew _input: (WriteStream on: (String new: 64)) ]
    class new: bytes [ ^self new nextPutAll: bytes; yourself ]
    class digestOf: bytes [ ^(self new: bytes) digest ]
    class hexDigestOf: bytes [ ^(self new: bytes) hexDigest ]

    nextPut: byte [ _input nextPut: (byte isInteger ifTrue: [Character value: byte] ifFalse: [byte]) ]
    nextPutAll: bytes [ bytes isString ifTrue: [_input nextPutAll: bytes] ifFalse: [bytes do: [:each | self nextPut: each]] ]

    "The hash so far, as a ByteArray or in hexadecimal."
    digest [ ^self _digestOf: _input contents ]
    hexDigest [
        ^String streamContents: [:stream |
            self digest do: [:byte | stream nextPutAll: ((byte + 256 printString: 16) copyFrom: 2) asLowercase]]
    ]
    partialDigest [ ^self digest ]
    partialHexDigest [ ^self hexDigest ]

    postCopy [ _input := WriteStream with: _input contents ]

    _input: stream [ _input := stream ]
    _digestOf: bytes [ ^self subclassResponsibility ]
]

"The MD5 hash."
class MD5 : MessageDigest [
    _digestOf: bytes <primitive:#MessageDigest_MD5>
]

"The SHA-1 hash."
class SHA1 : MessageDigest [
    _digestOf: bytes <primitive:#MessageDigest_SHA1>
]
