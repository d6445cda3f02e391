"ensure: and ifCurtailed: run once each, innermost first, after the handler."
class Exits [
    early [ [[^1] ensure: ['inner' print]] ifCurtailed: ['outer' print] ]
    overruled [ [^1] ensure: [^2] ]
    fromHandler [ [[1 / 0] ensure: ['unwound' print]] on: Error do: [:e | ^3] ]
    deep: n [ ^n = 0 ifTrue: [Error signal] ifFalse: [[self deep: n - 1] ensure: [Count add: n]] ]
]
| tries |
([1] ensure: ['always' print. 2]) printNl.
([1] ifCurtailed: ['never' print]) printNl.
Exits new early printNl.
Exits new overruled printNl.
Exits new fromHandler printNl.
Smalltalk at: #Count put: OrderedCollection new.
([Exits new deep: 4] on: Error do: [Count add: #handler. Count]) printNl.
tries := 0.
[[(tries := tries + 1) = 1 ifTrue: [Error signal]] ensure: [tries print]] on: Error do: [:e | e retry].
[[Warning signal. 'resumed' print] ifCurtailed: ['never' print]] on: Warning do: [:e | e resume].
([[[1 / 0] ensure: [nil foo]] ensure: ['still runs' print]] on: Error do: [:e | e class]) printNl.
