"Only what is alive is found."
Class extend [ allInstances <primitive:#Class_ALL_INSTANCES> ]
Object extend [ allOwners <primitive:#Object_ALL_OWNERS> ]
class Node [
    | name next |
    name [ ^name ]
    name: aName next: aNode [ name := aName. next := aNode ]
    class countWhileHolding [ | held | held := self new. ^self allInstances size ]
]
class Leaf : Node [ ]
| first leaf holder counts |
Node allInstances print.
first := Node new name: #a next: (Node new name: #b next: nil).
leaf := Leaf new name: #leaf next: first.
100 timesRepeat: [Node new].
(Node allInstances collect: [:each | each name]) print.
Leaf allInstances size print.
(Node class allInstances = {Node}) print.
holder := {1. first}.
(first allOwners collect: [:each | each class]) print.
counts := Set new.
20 timesRepeat: [counts add: Node countWhileHolding].
counts asArray print
