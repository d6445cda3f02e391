"Evenly spaced numbers, as `1 to: 9 by: 2` makes. What is derived from one is an Array."
class Interval : SequenceableCollection [
    | _start _step _size |

    "An interval. The step cannot be zero."
    class from: start to: stop [ ^self from: start to: stop by: 1 ]
    class from: start to: stop by: step [ ^self basicNew _from: start to: stop by: step ]

    "The step."
    increment [ ^_step ]

    size [ ^_size ]
    at: index [
        (index isInteger and: [0 < index and: [index <= _size]])
            ifFalse: [^self _refuseIndex: index].
        ^index - 1 * _step + _start
    ]
    do: block [ 0 to: _size - 1 do: [:count | block value: count * _step + _start] ]
    includes: object [
        (_start isInteger and: [_step isInteger and: [object isInteger]])
            ifFalse: [^super includes: object].
        ^object - _start \\ _step = 0 and: [object - _start // _step between: 0 and: _size - 1]
    ]

    _from: start to: stop by: step [
        | span |
        step = 0 ifTrue: [step _refuseZeroStep].
        span := stop - start.
        _start := start.
        _step := step.
        _size := ((span isInteger and: [step isInteger]) ifTrue: [span // step] ifFalse: [(span / step) floor]) + 1 max: 0
    ]
]
