| s p lock queue g v |
Processor printNl activeProcess printNl.
s := Semaphore new.
p := [[s wait. 'woken' printNl] ensure: ['cleanup' printNl]] fork.
p name: 'waiter'; printNl.
s printNl signals printNl.
p terminate; printNl.
s signal printNl lock printNl.
([p resume] on: SystemExceptions.ProcessTerminated do: [:e | e messageText]) printNl.

p := [[s wait] on: SystemExceptions.ProcessBeingTerminated do: [:e | e return]. 'goes on' printNl] fork.
p terminate.
p := [s wait. 'resumed' printNl] fork.
p queueInterrupt: [Processor activeProcess printNl].
p isWaiting printNl.
p resume.

lock := RecursionLock new.
lock critical: [lock critical: [lock printNl]].
queue := SharedQueue sortBlock: [:a :b | a < b].
#(3 1 2) do: [:each | queue nextPut: each].
{queue peek. queue next. queue next. queue next. queue isEmpty} printNl.
(Promise for: [6 * 7]) printNl.

v := ProcessVariable key: #depth.
v use: 1 during: [[v value printNl. v value: 2] fork. (Processor processEnvironment at: #depth) printNl].

((Generator inject: 1 into: [:n | n * 2]) next: 5) printNl.
(((Generator on: (1 to: 9) do: [:out :n | out yield: n]) select: [:n | n odd]) collect: [:n | n * n]) contents printNl.
g := Generator on: [:out | out yield: (Notification new signal: 'unheard'); yield: 2].
([g next] on: Notification do: [:e | e resume: #heard]) printNl.
([(Generator on: [:out | out yield: (Notification new signal: 'heard')]) next]
    on: Notification do: [:e | e resume: e messageText]) printNl.
([(Generator on: [:out | 1 / 0]) next] on: ZeroDivide do: [:e | e return: #caught]) printNl.
g next printNl.
g next printNl.

[Processor activeProcess terminate. 'never' printNl] ensure: ['only the statement ends' printNl].
Processor activeProcess priority: 6.
Processor activePriority printNl.

Object subclass: Resource [ finalize [ 'finalised' printNl ] ]
Resource new addToBeFinalized; isNil.
ObjectMemory globalGarbageCollect.
['runs as the program ends' printNl] forkAt: 2.
