"Something with an order. A subclass defines `<`, and `=` with `hash`."
class Magnitude [
    "Comparison."
    < other [ ^self subclassResponsibility ]
    > other [ ^other < self ]
    <= other [ ^(other < self) not ]
    >= other [ ^(self < other) not ]
    between: low and: high [ ^self >= low and: [self <= high] ]

    "The greater or the lesser; the receiver kept within two bounds."
    max: other [ ^self > other ifTrue: [self] ifFalse: [other] ]
    min: other [ ^self < other ifTrue: [self] ifFalse: [other] ]
    min: high max: low [ ^(self min: high) max: low ]
]
