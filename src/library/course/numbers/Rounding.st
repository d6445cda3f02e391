"Private: rounding and closeness, apart from Number so that only programs that use them compile them.
A primitive answers nil where plain arithmetic is exact, as for Integers and a program's own numbers."
class Rounding [
    class round: x to: quantum [
        ^(self nearest: x multipleOf: quantum)
            ifNil: [(x abs * 2 + quantum abs) // (quantum abs * 2) * x sign * quantum abs]
    ]
    class truncate: x to: quantum [
        ^(self inner: x multipleOf: quantum) ifNil: [(x quo: quantum) * quantum]
    ]
    class round: x downTo: quantum [
        ^(self lower: x multipleOf: quantum) ifNil: [x // quantum * quantum]
    ]
    class round: x upTo: quantum [
        ^(self upper: x multipleOf: quantum) ifNil: [(x negated roundDownTo: quantum) negated]
    ]
    class round: x decimals: count [
        ^(self nearest: x decimals: count) ifNil: [x * 0 + (x * (10 ** count)) rounded / (10 ** count)]
    ]
    class is: x closeTo: y [
        | gap |
        x = y ifTrue: [^true].
        gap := (x - y) abs.
        ^gap isFinite and: [gap <= 1.0d-12 or: [gap * 10000 <= (x abs max: y abs)]]
    ]

    class nearest: x multipleOf: quantum <primitive:#Rounding_NEAREST_MULTIPLE>
    class inner: x multipleOf: quantum <primitive:#Rounding_INNER_MULTIPLE>
    class lower: x multipleOf: quantum <primitive:#Rounding_LOWER_MULTIPLE>
    class upper: x multipleOf: quantum <primitive:#Rounding_UPPER_MULTIPLE>
    class nearest: x decimals: count <primitive:#Rounding_TO_DECIMALS>
]
