"Evenly spaced numbers, as `1 to: 9 by: 2` makes: `start + (k * step)` for k from 0, all those that do
not pass the end. What is derived from one is an Array."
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
        | count |
        (_start isInteger and: [_step isInteger and: [object isInteger]]) ifTrue: [
            ^object - _start \\ _step = 0 and: [object - _start // _step between: 0 and: _size - 1]].
        (object isInteger or: [object isFloat]) ifFalse: [^super includes: object].
        count := self _countUpTo: object limit: _size.
        ^count > 0 and: [(self at: count) = object]
    ]

    _hashOfAllWithin: budget [ ^_size = 0 ifTrue: [0] ifFalse: [{self first. self last. _size} hash] ]
    _from: start to: stop by: step [
        | span |
        step = 0 ifTrue: [step _refuseZeroStep].
        _start := start.
        _step := step.
        span := stop - start.
        _size := (span isInteger and: [step isInteger])
            ifTrue: [span // step + 1 max: 0]
            ifFalse: [
                (span isFloat or: [step isFloat])
                    ifTrue: [self _inexactSizeUpTo: stop]
                    ifFalse: [(span / step) floor + 1 max: 0]]
    ]
    _inexactSizeUpTo: stop [
        "Elements are rounded, so dividing the span by the step may miscount them."
        | first |
        _step isInfinite ifTrue: [
            "Only the start is reached, and zero times an infinite step would make that a NaN."
            _step := _step sign.
            ^self _countUpTo: stop limit: 1].
        (self _countUpTo: stop limit: 1) = 0 ifTrue: [^0].
        "A start that is the end comes once, even if the step is too small to move it."
        first := 0 * _step + _start.
        (first isFloat and: [first = (first class == Float ifTrue: [stop asFloat] ifFalse: [stop asDouble])])
            ifTrue: [^1].
        (first isFinite and: [stop isFinite]) ifFalse: [Error new signal: 'an Interval cannot be endless'].
        ^self _countUpTo: stop limit: Double infinity
    ]
    _countUpTo: stop limit: limit [
        "How many elements do not pass `stop`, found by doubling a stride and then halving it."
        | count stride reaches |
        reaches := [:index | | element |
            element := index - 1 * _step + _start.
            index <= limit and: [_step > 0 ifTrue: [element <= stop] ifFalse: [element >= stop]]].
        count := 0.
        stride := 1.
        [reaches value: count + stride] whileTrue: [count := count + stride. stride := stride * 2].
        [(stride := stride // 2) > 0] whileTrue: [
            (reaches value: count + stride) ifTrue: [count := count + stride]].
        ^count
    ]
]
