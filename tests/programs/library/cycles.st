"Cyclic collections compare and hash finitely."
| a b list |
a := Array new: 2.
b := Array new: 2.
a at: 1 put: a; at: 2 put: 'end'.
b at: 1 put: {b. 'end'}; at: 2 put: 'end'.
({a = b. a hash = b hash. (Set with: a with: b) size}) printNl.
b at: 2 put: 'other'.
(a = b) printNl.
list := OrderedCollection new.
list add: list; add: (Dictionary new at: 1 put: list; yourself); add: 1 -> list.
({list = list. list hash = list hash}) printNl.
