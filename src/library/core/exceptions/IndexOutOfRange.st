"An index was outside a collection."
class IndexOutOfRange : Error [
    | _isFromEmptiness |

    class _blameEmptinessIn: block [ ^block on: self do: [:error | error _blameEmptiness; pass] ]
    _blameEmptiness [ _isFromEmptiness := true ]
    _isFromEmptiness [ ^_isFromEmptiness == true ]
    class _raiseIndex: index size: size [
        index isInteger
            ifFalse: [^TypeError new signal: 'expected an Integer, not ', index _basicDescription].
        ^self new signal: 'index ', index, ' is out of range for size ', size
    ]
]
