"Every form of definition that has brackets."
Object subclass: Shape [
    | name |
    <comment: 'Something with an area.'>
    <category: 'Geometry'>
    Count := 0.
    Step := Count + 1.

    Shape class [
        | made |
        made [ ^made ifNil: [0] ]
        new [ made := self made + 1. Count := Count + Step. ^super new ]
    ]
    Shape class >> count [ ^Count ]
    area [ <category: 'measuring'> ^self subclassResponsibility ]
    < other [ ^self area < other area ]
    | other [ ^self area + other area ]
    printOn: stream [ stream << self class name << '(' << self area printString << ')' ]
]
Shape subclass: Square [
    | side |
    side: length [ side := length ]
    area [ ^side * side ]
].
Square extend [ | colour | colour [ ^colour ] colour: name [ colour := name ] ]
Square class extend [ side: length [ ^self new side: length; yourself ] ]
Integer extend [ squareOfSide [ ^Square side: self ] ]
Object subclass: Row [ <shape: #pointer> | label | ]

| small |
small := 2 squareOfSide.
| large |
large := Square side: 5.
{small. large. small < large. small | large} printNl.
{Shape count. Shape made. Square made. Shape comment. Shape category} printNl.
(small colour: #red; colour) printNl.
((Row new: 3) at: 2 put: 7; yourself) size printNl.
Eval [ | small | small := 1. own := small + 1. own printNl. ^own ]
small printNl.
'no period' displayNl
'is needed here' displayNl
