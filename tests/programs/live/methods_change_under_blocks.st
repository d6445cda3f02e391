"Frames move to new code with their open cells, their inlined homes, their handlers and their cleanups."
Class extend [ remove: selector <primitive:#Class_REMOVE_METHOD> ]
class Base [
    a [ ^2 ] b [ ^2 ] c [ ^2 ] d [ ^2 ] e [ ^2 ] f [ ^2 ] g [ ^2 ] h [ ^2 ]
]
class Subject : Base [
    a [ ^1 ] b [ ^1 ] c [ ^1 ] d [ ^1 ] e [ ^1 ] f [ ^1 ] g [ ^1 ] h [ ^1 ]
    find: wanted in: items [
        items do: [:each | each = wanted ifTrue: [each = 3000 ifTrue: [Subject remove: #b]. ^each * self b]].
        ^0
    ]
    escape: block [ Subject remove: #g. ^block value ]
]
class Chosen [ value [ Subject remove: #d. ^10 ] ]
BlockDescriptor extend [
    "A control message whose home is inlined even in a method's first code."
    through: subject [ subject escape: [^self value + subject g]. ^0 ]
]
| it sum counter blocks |
it := Subject new.

sum := 0.
blocks := OrderedCollection new.
1 to: 3000 do: [:i | | own |
    own := i.
    i > 2997 ifTrue: [blocks add: [own := own + 1. sum := sum + 1]].
    i = 2999 ifTrue: [Subject remove: #a].
    own := own + it a.
    sum := sum + own].
blocks do: [:each | each value print].

sum := 0.
1 to: 3001 do: [:i | sum := sum + (it find: i in: {0. i})].
sum print.

sum := 0.
1 to: 3000 do: [:i |
    [[i = 2500 ifTrue: [1 / 0]. sum := sum + it c] ensure: [sum := sum + it c]]
        on: ZeroDivide do: [:error | Subject remove: #c. error return: it c]].
sum print.

sum := 0.
1 to: 3000 do: [:i | | arm |
    arm := {[1]. Chosen new} at: (i = 2500 ifTrue: [2] ifFalse: [1]).
    sum := sum + (i > 0 ifTrue: arm) + it d].
sum print.

sum := 0.
1 to: 3000 do: [:i |
    sum := sum + ([(i = 2500 ifTrue: [Undefined] ifFalse: [0]) + it e]
        on: UndefinedGlobal do: [:error | Subject remove: #e. error return: it e])].
sum print.

sum := 0.
counter := 0.
[counter := counter + 1. counter = 2500 ifTrue: [Subject remove: #f]. counter < 3000]
    whileTrue: [1 to: 2 do: [:j | sum := sum + (j * it f)]].
sum print.

it g.
([40] through: it) print.

sum := 0.
1 to: 3000 do: [:i |
    sum := sum + (it perform: #h).
    i = 2500 ifTrue: [Subject perform: #remove: with: #h]].
sum print
