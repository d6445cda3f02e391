"Any process can recurse a million deep, and many can wait. no gc-stress"
class Diver [
    down: n [ ^n = 0 ifTrue: [Processor yield. 0] ifFalse: [(self down: n - 1) + 1] ]
    forever [ ^self forever + 1 ]
]

| done gate count |
done := Semaphore new.
2 timesRepeat: [[(Diver new down: 1000000) printNl. done signal] fork].
[([Diver new forever] on: StackOverflow do: [:e | e class]) printNl. done signal] fork.
3 timesRepeat: [done wait].

gate := Semaphore new.
count := 0.
10000 timesRepeat: [[gate wait. count := count + 1] forkAt: 5].
gate notifyAll.
count printNl
