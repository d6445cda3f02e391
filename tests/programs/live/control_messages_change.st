"Even the messages that every method inlines may change under a running frame."
Class extend [ remove: selector <primitive:#Class_REMOVE_METHOD> ]
Object extend [
    ifTrue: block [ ^#plain ]
    timesRepeat: block [ ^#never ]
]
class Point2 [
    | x |
    x: value [ x := value ]
    x [ ^x ]
    = other [ ^x = other x ]
    hash [ ^x ]
]
| seen set |
seen := OrderedCollection new.
3000 timesRepeat: [seen size = 2998 ifTrue: [Integer remove: #timesRepeat:. Number remove: #timesRepeat:]. seen add: (1 timesRepeat: [])].
seen size print.
(seen last: 3) print.
set := Set new.
set add: (Point2 new x: 1); add: (Point2 new x: 1).
set size print.
Point2 remove: #=; remove: #hash.
set := Set new.
set add: (Point2 new x: 1); add: (Point2 new x: 1).
set size print
