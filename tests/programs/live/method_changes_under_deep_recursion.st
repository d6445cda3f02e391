"Every waiting frame finds the new method. It is too deep for a collection at each step: no gc-stress."
Class extend [ remove: selector <primitive:#Class_REMOVE_METHOD> ]
class Base [ weight [ ^3 ] ]
class Diver : Base [
    weight [ ^1 ]
    dive: depth changing: isChanging [
        depth = 0 ifTrue: [isChanging ifTrue: [Diver remove: #weight]. ^0].
        ^(self dive: depth - 1 changing: isChanging) + self weight
    ]
]
(Diver new dive: 20000 changing: false) print.
(Diver new dive: 500000 changing: true) print
