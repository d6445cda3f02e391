"How display forms, asString, printString and printOn: meet."
class Apple [ ]
class Named [ asString [ ^'named' ] ]
class Printed [ printOn: stream [ super printOn: stream. stream nextPutAll: '!' ] ]
class Both [
    asString [ ^super asString, '?' ]
    printOn: stream [ stream nextPutAll: self asString ]
]
class Row : Array [ asString [ ^'row' ] ]
class Forgetful [ asString [ 'no caret' ] ]
class Box [
    | contents |
    initialize: object [ contents := object ]
    asString [ ^'box of ', contents ]
]
UndefinedObject extend [ asString [ ^'nothing' ] ]
| all cycle |
all := {Apple new. Named new. Printed new. Both new. Row new: 1. Apple. [1]. nil. #a. 1 -> 'b'}.
all print.
all printNl.
all asOrderedCollection print.
('', Named new, Printed new, nil) print.
Transcript show: Named new; show: Apple.
'text' displayNl; printNl.
[Forgetful new print] on: Error do: [:error | error print].
cycle := Array new: 2.
(cycle at: 1 put: cycle; at: 2 put: 1; yourself) print.
cycle asString print.
(cycle at: 2 put: (Box new: cycle); yourself) print.
cycle := OrderedCollection new.
(cycle add: {cycle}; yourself) printNl.
cycle := 1 -> 2.
(cycle value: cycle) print.
