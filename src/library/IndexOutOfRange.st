"An index was outside a collection."
class IndexOutOfRange : Error [
    class _raiseIndex: index size: size [
        index isInteger
            ifFalse: [^TypeError new signal: 'expected an Integer, not ', index _basicDescription].
        ^self new signal: 'index ', index, ' is out of range for size ', size
    ]
]
