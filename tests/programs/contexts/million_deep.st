"Recursion does not use the native stack. no gc-stress"
class Diver [
    down: n [ n = 0 ifTrue: [^0]. ^1 + (self down: n - 1) ]
    down: n then: block [ n = 0 ifTrue: [block value]. ^1 + (self down: n - 1 then: block) ]
    escape [ ^self down: 1000000 then: [Smalltalk garbageCollect. ^'escaped'] ]
]
| down |
(Diver new down: 1000000) print.
Diver new escape print.
down := [:n | n = 0 ifTrue: [0] ifFalse: [1 + (down value: n - 1)]].
(down value: 1000000) print
