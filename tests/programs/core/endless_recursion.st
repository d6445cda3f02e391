"A deep recursion works, and an endless one is an error. no gc-stress"
class R [ down: n [ n = 0 ifTrue: [^0]. ^1 + (self down: n - 1) ] ]
(R new down: 500000) print.
R new down: -1
