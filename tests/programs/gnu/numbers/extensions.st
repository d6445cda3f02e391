"A program's own number, and its methods for each class of the library's."
Number subclass: Residue [
    | value |
    Residue class >> of: integer [ ^self new setValue: integer \\ 13 ]
    setValue: integer [ value := integer ]
    value [ ^value ]
    generality [ ^1000 ]
    coerce: number [ ^Residue of: number ]
    + other [ ^other generality = self generality ifTrue: [Residue of: value + other value] ifFalse: [self retrySumCoercing: other] ]
    - other [ ^other generality = self generality ifTrue: [Residue of: value - other value] ifFalse: [self retryDifferenceCoercing: other] ]
    * other [ ^other generality = self generality ifTrue: [Residue of: value * other value] ifFalse: [self retryMultiplicationCoercing: other] ]
    = other [ ^other generality = self generality ifTrue: [value = other value] ifFalse: [self retryEqualityCoercing: other] ]
    printOn: stream [ stream print: value; nextPutAll: ' mod 13' ]
]
| ten |
ten := Residue of: 10.
{ten + 5. 5 + ten. 2 - ten. 3 * ten. ten negated. ten squared. ten raisedTo: 100. 23 = ten. 22 ~= ten}
    do: [:each | each printNl].

Number extend [ kind [ ^'number' ] ]
Integer extend [ kind [ ^'integer' ] ]
Float extend [ kind [ ^'float' ] ]
SmallInteger extend [ kind [ ^'small ', super kind ] twice: x plus: y [ ^self * x + y ] ]
LargePositiveInteger extend [ kind [ ^'positive ', super kind ] ]
{1. 2 raisedTo: 50. SmallInteger largest. SmallInteger largest + 1. SmallInteger smallest. SmallInteger smallest - 1. 1/2. 0.5. 0.5e. 0.5q}
    do: [:each |
        Transcript show: each class name; space; show: each kind; space; show: (each isKindOf: LargeInteger) printString; space.
        Transcript showCr: ([(each twice: 2 plus: 1) printString] on: MessageNotUnderstood do: [:error | 'not understood'])].
