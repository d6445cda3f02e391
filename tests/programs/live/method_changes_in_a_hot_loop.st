"A method that a running loop has inlined is taken away. The very next send finds the inherited one."
Class extend [ remove: selector <primitive:#Class_REMOVE_METHOD> ]
class Base [
    step [ ^100 ]
    pick: a with: b [ ^a + b ]
    maybe: block [ ^block value ]
    forever [ ^7 ]
    twice: n [ ^n * 1000 ]
]
class Meter : Base [
    step [ ^1 ]
    pick: a with: b [ ^b ]
    maybe: block [ ^0 ]
    forever [ [] repeat ]
    twice: n [ self drop: #twice: if: n = 4000. ^n + n + 1 - 1 ]
    drop: selector if: isTime [ isTime ifTrue: [Meter remove: selector]. ^1 ]
    remove: selector [ Meter remove: selector. ^1 ]

    "The old method ignores an operand, which the new one needs."
    ignoredOperand [
        | sum |
        sum := 0.
        1 to: 5000 do: [:i | sum := sum + (self pick: i * 2 with: (self remove: (self at: i choose: #pick:with:)))].
        ^sum
    ]
    ignoredBlock [
        | sum |
        sum := 0.
        1 to: 5000 do: [:i | | square |
            square := i * i.
            self remove: (self at: i choose: #maybe:).
            sum := sum + (self maybe: [square])].
        ^sum
    ]
    unreachableEnd: i [
        | kept |
        kept := i * 3.
        self remove: (self at: i choose: #forever).
        i = 4000 ifTrue: [self forever. ^kept].
        ^0
    ]
    at: i choose: selector [ ^#(#none #none) at: 1 ifTrue: i = 4000 put: selector ]
]
Array extend [ at: index ifTrue: flag put: other [ ^{self at: index. other} at: (flag ifTrue: [2] ifFalse: [1]) ] ]
| meter sum |
meter := Meter new.
sum := 0.
1 to: 8000 do: [:i |
    i = 6000 ifTrue: [(Meter remove: #step) print].
    sum := sum + meter step].
sum print.
(Meter remove: #step) print.
meter ignoredOperand print.
meter ignoredBlock print.
((1 to: 4000) inject: 0 into: [:all :i | all + (meter unreachableEnd: i)]) print.
"A method that is running finishes in its old code."
sum := 0.
1 to: 4001 do: [:i | sum := sum + (meter twice: i)].
sum print
