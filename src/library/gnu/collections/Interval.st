"Evenly spaced numbers, as `1 to: 9 by: 2` makes. `do:` and `collect:` add the step again and again,
while `at:` multiplies it, so with Floats they may differ."
class Interval : ArrayedCollection [
    | _start _stop _step |

    class from: start to: stop [ ^self basicNew _from: start to: stop by: 1 ]
    class from: start to: stop by: step [ ^self basicNew _from: start to: stop by: step ]
    class withAll: numbers [
        | last interval |
        last := numbers last.
        interval := self from: numbers first to: last by: last - numbers first / (numbers size - 1).
        numbers keysAndValuesDo: [:index :each |
            each = (interval at: index)
                ifFalse: [^InvalidArgument signalOn: numbers reason: 'argument not an arithmetic progression']].
        ^interval
    ]

    increment [ ^_step ]
    size [ ^self isEmpty ifTrue: [0] ifFalse: [_stop - _start // _step + 1] ]
    isEmpty [ ^_step > 0 ifTrue: [_stop < _start] ifFalse: [_start < _stop] ]
    isExact [ ^_start isExact and: [_stop isExact and: [_step isExact]] ]
    first [ ^self isEmpty ifTrue: [self _refuseIndex: 1] ifFalse: [_start] ]
    last [
        | last |
        last := self at: self size.
        ^_stop isFloat ifTrue: [_stop coerce: last] ifFalse: [last]
    ]
    at: index [
        ^(index >= 1 and: [index <= self size]) ifTrue: [index - 1 * _step + _start] ifFalse: [self _refuseIndex: index]
    ]
    at: index put: object [ ^self shouldNotImplement ]
    includes: object [
        (object isInteger and: [_start isInteger and: [_step isInteger]]) ifFalse: [^super includes: object].
        ^object - _start \\ _step = 0 and: [object - _start // _step between: 0 and: self size - 1]
    ]

    do: block [
        | each |
        each := _start.
        _step > 0
            ifTrue: [[each <= _stop] whileTrue: [block value: each. each := each + _step]]
            ifFalse: [[each >= _stop] whileTrue: [block value: each. each := each + _step]]
    ]
    collect: block [
        | values each |
        values := self copyEmpty: self size.
        each := _start.
        1 to: values size do: [:index | values at: index put: (block value: each). each := each + _step].
        ^values
    ]
    select: test [
        | passed |
        passed := OrderedCollection new.
        self do: [:each | (test value: each) ifTrue: [passed addLast: each]].
        ^passed asArray
    ]
    asArray [
        | values |
        values := Array new: self size.
        1 to: values size do: [:index | values at: index put: index - 1 * _step + _start].
        ^values
    ]
    reverse [ ^self isEmpty ifTrue: [self] ifFalse: [Interval from: (self at: self size) to: (self at: 1) by: _step negated] ]
    copyFrom: start to: stop [
        stop + 1 < start ifTrue: [^self _refuseEnd: stop from: start].
        ^stop < start ifTrue: [Interval from: 1 to: 0] ifFalse: [Interval from: (self at: start) to: (self at: stop) by: _step]
    ]
    species [ ^Array ]

    = other [
        ^self class == other class and: [self size = other size and: [
            self isEmpty or: [_start = other first and: [self last = other last]]]]
    ]
    printOn: stream [
        stream nextPutAll: self class printString; nextPut: $(.
        1 to: (self size min: 2) do: [:index |
            index = 1 ifTrue: [stream print: _start] ifFalse: [stream space; print: _start + _step]].
        self size > 2 ifTrue: [stream nextPutAll: ((self at: 3) = _stop ifTrue: [' '] ifFalse: [' ... ']); print: _stop].
        stream nextPut: $)
    ]
    storeOn: stream [
        stream nextPut: $(; nextPutAll: self class printString; nextPutAll: ' from: '; store: _start.
        stream nextPutAll: ' to: '; store: _stop; nextPutAll: ' by: '; store: _step; nextPut: $)
    ]

    _from: start to: stop by: step [ _start := start. _stop := stop. _step := step ]
    _resized: size [ ^self asArray _resized: size ]
    _hashOfAllWithin: budget [ ^self isEmpty ifTrue: [0] ifFalse: [{_start. self last. self size} hash] ]
]
