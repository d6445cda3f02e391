"Handlers, cleanups, ^ and stack overflow belong to their process."
class Probe [
    escape [ [[^1] on: BlockCannotReturn do: [:e | e class printNl]] forkAt: 5. ^2 ]
    deep: n [ ^n = 0 ifTrue: [Processor yield. 0] ifFalse: [(self deep: n - 1) + 1] ]
    find [ #(1 2 3) do: [:each | Processor yield. each = 2 ifTrue: [^each]] ]
    findGuarded [ [Processor yield. ^7] ensure: [Processor yield] ]
]
class Slow [ printOn: stream [ Processor yield. stream nextPutAll: 'slow' ] ]

| gate p done sum shared |
gate := Semaphore new.
done := Semaphore new.
p := [[[gate wait] ensure: ['inner' displayNl]. 'never' displayNl] ifCurtailed: ['outer' displayNl]] fork.
Processor yield.
p terminate.
{p isTerminated. gate size} printNl.
['never' displayNl] fork terminate.
[[Processor terminateActive. 'never' displayNl] ensure: ['own' displayNl]] forkAt: 5.

"A lock that is handed to a process which is then terminated is not lost."
p := [gate critical: ['never' displayNl]] fork.
Processor yield.
gate signal.
p terminate.
gate signals printNl.
gate wait.

p := [[gate wait] on: Warning do: [:e | e messageText displayNl. e resume]. 'signalled' displayNl] forkAt: 5.
p signalInterrupt: (Warning new messageText: 'interrupted').
p isWaiting printNl.
gate signal.

[[[Notification new signal] on: Notification do: [:e | 'its own' displayNl]] forkAt: 5.
 [Notification new signal] forkAt: 5] on: Notification do: [:e | 'never' displayNl].
Probe new escape printNl.

"More processes than there are stacks, so their frames move."
sum := 0.
1 to: 12 do: [:i |
    [| mine add |
        mine := Probe new find + Probe new findGuarded + (Probe new deep: i * 20).
        add := [:n | mine := mine + n].
        [add value: i. done signal] fork.
        Processor yield; yield.
        sum := sum + mine.
        done signal] fork].
24 timesRepeat: [done wait].
sum printNl.

"One that is printing does not make the same object look like a cycle to another."
shared := OrderedCollection with: Slow new.
2 timesRepeat: [[shared printString displayNl. done signal] fork].
done wait; wait
