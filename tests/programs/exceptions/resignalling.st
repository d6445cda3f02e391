"resignalAs: unwinds to the first signal, and no further, before it signals."
class Loud : Warning [ signal [ 'signalled' print. ^super signal ] ]
| tries |
[[[Warning signal] ensure: ['protected' print]] on: Warning do: [:e | [e resignalAs: Error new] ifCurtailed: ['handler' print]]]
    on: Error do: ['caught' print].
([[Notification signal + 1] on: Loud do: [:e | e resume: 5]] on: Notification do: [:e | e resignalAs: Loud new]) print.
([[[Warning signal] on: ZeroDivide do: [#inner]]
    on: Warning do: [:e | [[e outer. #resumed] on: ZeroDivide do: [#handler]] ensure: ['outer' print]]]
    on: Warning do: [:e | e resignalAs: ZeroDivide new]) print.
([[[Warning signal] on: ZeroDivide do: [#inner]] on: Warning do: [:e | [e pass] ensure: ['passed' print]]]
    on: Warning do: [:e | e resignalAs: ZeroDivide new]) print.
([{Error signal}] on: Error do: [:e | e resignalAs: Notification new]) print.
tries := 0.
([Error signal] on: Error do: [:e | (tries := tries + 1) < 3 ifTrue: [e resignalAs: e]. tries]) print.

"retryUsing: does not deepen the stack, and retry then runs the new block."
tries := 0.
([Error signal] on: Error do: [:e |
    (tries := tries + 1) even
        ifTrue: [e retry]
        ifFalse: [e retryUsing: [tries < 20 ifTrue: [Error signal]. thisContext stack size]]]) print
