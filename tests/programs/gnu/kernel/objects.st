"Printing, copying, dependents, messages and contexts."
Object subclass: Pair [
    | left right |
    initialize [ left := 'a' copy. right := Array with: 'b' copy ]
    update: aspect [ aspect printNl ]
    where [ thisContext printNl. thisContext method printNl. thisContext receiver printNl. thisContext backtrace ]
    caller [ true ifTrue: [
        self where] ]
    inBlock: word [ [thisContext printNl home printNl. word printNl] value. [thisContext printNl] value ]
]
Pair subclass: Item [ ]
Object subclass: Echo [ doesNotUnderstand: message [ ^message ] ]
| pair copy holder array |
pair := Pair new.
pair printNl; displayNl; inspect.
(pair copy instVarAt: 2 put: 1 -> nil) storeNl.
Item new printString printNl.
copy := pair deepCopy.
((copy instVarAt: 1) == (pair instVarAt: 1)) printNl.
((copy instVarNamed: 'right') first == (pair instVarNamed: #right) first) printNl.
(pair instVarAt: 1 put: 3) printNl.
(#(4 5) instVarAt: 2) printNl.
copy := 'old' copy.
(copy becomeForward: 'new') printNl.
copy printNl.
([false] whileTrue: [1]) printNl.
(true xor: true) printNl.
([:a | a] cull: 1 cull: 2) printNl.
[3] valueWithUnwind printNl.

holder := 1 asValue.
holder addDependent: pair.
holder dependents printNl.
holder changed: #aspect.
holder removeDependent: pair; changed.
(holder value: 'two') printNl.
array := Array with: 1.
holder := DelayedAdaptor on: array index: 1.
holder value: 3.
array printNl.
holder trigger.
array printNl.

(Echo new at: 1 with: 'a') printNl.
(DirectedMessage receiver: 3 selector: #+ argument: 4) printNl value printNl.
(3 perform: (Message selector: #max: argument: 9)) printNl.

Item new caller.
Item new inBlock: #word.
