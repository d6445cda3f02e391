"A sequence of Integers from 0 to 255, as the read-only `#[1 2]`."
class ByteArray : ArrayedCollection [
    "So many zeros."
    class new: size <primitive:#ByteArray_Class_NEW>
    class basicNew: size <primitive:#ByteArray_Class_NEW>

    "Indexing."
    size <primitive:#ByteArray_SIZE>
    at: index <primitive:#ByteArray_AT>
    at: index put: byte <primitive:#ByteArray_AT_PUT>

    "The String that the bytes encode; two hexadecimal digits for each."
    utf8Decoded <primitive:#ByteArray_UTF8_DECODED>
    hex [
        ^((self map: [:each | each printPaddedWith: $0 to: 2 base: 16]) joinUsing: '') asLowercase
    ]
]
