"A sequence of Integers from 0 to 4,294,967,295."
class WordArray : ArrayedCollection [
    "So many zeros."
    class new: size <primitive:#WordArray_Class_NEW>
    class basicNew: size <primitive:#WordArray_Class_NEW>

    "Indexing."
    size <primitive:#WordArray_SIZE>
    at: index <primitive:#WordArray_AT>
    at: index put: word <primitive:#WordArray_AT_PUT>
]
