"A Delay that ends preempts a loop or a recursion, whatever the optimiser has made of it."
class Spinner [
    | isStopped |
    initialize [ isStopped := false ]
    stop [ isStopped := true ]
    spin [ [isStopped] whileFalse. ^#loop ]
    branch: n [ ^isStopped or: [n > 0 and: [(self branch: n - 1) | (self branch: n - 1)]] ]
]

| soon s log done step total |
soon := [:block | [(Delay forMilliseconds: 15) wait. block value] forkAt: 5].
s := Spinner new.
soon value: [s stop].
s spin printNl.
s := Spinner new.
soon value: [s stop].
(s branch: 100) printNl.

"The loop must see a variable change its class."
step := 1.
total := 0.
soon value: [step := 0.5d].
[total isInteger] whileTrue: [total := total + step].
total class printNl.

log := OrderedCollection new.
done := Semaphore new.
step := Time millisecondClockValue + 20.
#(3 1 4 2) do: [:n |
    [[(Delay untilMilliseconds: step + n) wait] valueWithoutPreemption. log add: n. done signal] fork].
4 timesRepeat: [done wait].
log printNl.
(Time millisecondClockValue >= (step + 4)) printNl.

((Delay forMilliseconds: 5) timedWaitOn: done) printNl.
[done signal] fork.
((Delay forSeconds: 1000) timedWaitOn: done) printNl.
((Delay forSeconds: 1000) value: [3] onTimeoutDo: [4]) printNl.
((Delay forMilliseconds: 400) value: [[[] repeat] ensure: ['unwound' displayNl]] onTimeoutDo: [4]) printNl.
((Delay forMilliseconds: 5) value: [(Generator on: [:out | done wait]) next] onTimeoutDo: [5]) printNl.

"The program does not wait for this."
[(Delay forSeconds: 1000) wait. 'never' displayNl] fork
