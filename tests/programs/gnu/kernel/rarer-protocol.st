"An exception is described when it is made, and `resume` answers it."
Error subclass: Short [
    | amount |
    amount: number [ amount := number ]
    description [ ^'short by ', amount printString ]
    isResumable [ ^true ]
]
([(Short new amount: 5) signal] on: Short do: [:e | e messageText printNl. e description printNl. e resume]) printNl.
(Error new messageText: nil; messageText) printNl.

"A template has its values display themselves."
Object subclass: Plain [ displayString [ ^'unused' ] ]
('%1 %2' % {Plain new. 'text'}) displayNl.

"Methods as objects, and copied from class to class."
Object subclass: Source [ who [ <category: 'names'> ^'source' ] twice: n [ ^n * 2 ] ]
Source subclass: Heir [ who [ ^'heir' ] ]
(Heir new perform: Source >> #who) printNl.
(Heir new perform: Source >> #twice: with: 4) printNl.
Plain copy: #twice: from: Source.
(Plain new twice: 21) printNl.
Plain copyCategory: 'names' from: Source.
Plain new who printNl.
([Plain new: 3] on: Error do: [:e | e messageText]) printNl.
(Plain asOop = Plain asOop) printNl.

(Continuation escapeDo: [:exit | 1 to: 5 do: [:i | i = 3 ifTrue: [exit value: i]]. 0]) printNl.
DynamicVariable subclass: Depth [ ]
Depth use: 1 during: [Depth use: 2 during: [Depth value printNl]. Depth value printNl].
Depth value printNl.
