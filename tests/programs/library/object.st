"Object and Class: making, copying, reflection and messages as data."
class Pair [
    | left right |
    initialize [ left := OrderedCollection new ]
    initialize: value [ right := value ]
    left [ ^left ]
    sum: a and: b [ ^a + b ]
    shape [ ^self subclassResponsibility ]
    class make [ ^self new ]
]
class Triple : Pair [ | middle | postCopy [ left := left copy ] ]
class Odd [ initialize [ ^42 ] ]
class Proxy [
    doesNotUnderstand: message [ ^message sendTo: #(5 6) ]
    class doesNotUnderstand: message [ ^message ]
]
| pair |
pair := Pair new: 7.
({Odd new. Pair basicNew left. pair className. pair instVarAt: 2. pair instVarNamed: 'left'}) printNl.
({pair = pair copy. pair copy left == pair left. pair deepCopy left == pair left. pair hash = pair hash. pair ~~ pair}) printNl.
(Triple new in: [:it | it copy left == it left]) printNl.
pair instVarAt: 2 put: pair.
(pair deepCopy in: [:copy | (copy instVarAt: 2) == copy]) printNl.
({Pair copy == Pair. nil copy. 3 copy}) printNl.
({nil class. true class. false class. $a class. [] class. #a class. Pair class. Pair class class}) printNl.
({Triple new isKindOf: Pair. Triple new isMemberOf: Pair. 3 isKindOf: Magnitude. 3 isKindOf: 4. Pair isKindOf: Object}) printNl.
({pair respondsTo: #left. pair respondsTo: #make. Pair respondsTo: #make. Pair canUnderstand: #left}) printNl.
({Triple name. Triple superclass. Object superclass. Triple allSuperclasses. Pair subclasses. Triple selectors. Pair class selectors}) printNl.
({Triple instVarNames. Triple allInstVarNames. Triple inheritsFrom: Pair. Pair class instanceSide}) printNl.
({3 perform: #+ with: 4. pair perform: #sum:and: with: 1 with: 2. pair perform: #sum:and: withArguments: #(3 4). Pair perform: #name}) printNl.
({Proxy new size. Proxy new at: 2. Proxy fly: 1}) printNl.
[pair shape] on: Error do: [:error | error print].
[pair instVarAt: 3] on: Error do: [:error | error print].
[pair make] on: Error do: [:error | error print].
[Pair left] on: Error do: [:error | error print].
[Pair asString] on: Error do: [:error | error print].
[pair name] on: Error do: [:error | error print].
[Pair fly] on: Error do: [:error | error print].
[Integer new] on: Error do: [:error | error print].
[Pair error: 'text'] on: Error do: [:error | error print].
[Pair error: {1}] on: Error do: [:error | error print].
[pair assert: [1 > 2]] on: Error do: [:error | error print].
