"What every kind of number shares."
class Number : Magnitude [
    "Runs a block with each number of the [Interval](#interval) from the receiver to `stop`. Answers
    the receiver."
    to: stop do: block [
        | each |
        each := self.
        [each <= stop] whileTrue: [block value: each. each := each + 1]
    ]

    "An Array of a block's values for those numbers."
    to: stop collect: block [ ^(self to: stop) collect: block ]

    "An Interval; a Point."
    to: stop [ ^Interval from: self to: stop by: 1 ]
    to: stop by: step [ ^Interval from: self to: stop by: step ]
    @ y [ ^Point x: self y: y ]

    "The receiver."
    asNumber [ ]

    "Equal numbers of any kind have one hash. A small Integer is its own."
    hash <primitive:#Object_HASH>

    _refuseZeroStep [ Error new signal: 'a step cannot be zero' ]
]
