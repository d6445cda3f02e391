"A higher priority runs at once. Equals wait for their turn, and take turns when they yield or wait."
| log done p lock queue |
log := OrderedCollection new.
done := Semaphore new.
[log add: #urgent] forkAt: Processor userInterruptPriority.
[log add: #background. done signal] forkAt: Processor userBackgroundPriority.
#(#a #b) do: [:name | [1 to: 2 do: [:i | log add: name, i printString. Processor yield]. done signal] fork].
log add: #main.
3 timesRepeat: [done wait].
log printNl.

p := ['first' displayNl. Processor activeProcess suspend. 'second' displayNl] newProcess.
p name: 'worker'; printNl.
{p isSuspended. p resume isReady} printNl.
Processor yield.
p isSuspended printNl.
p priority: 5; resume.
p isTerminated printNl.
([p resume] on: Error do: [:e | e messageText]) displayNl.
([[] forkAt: 10] on: Error do: [:e | e messageText]) displayNl.
([:a :b | (a + b) printNl] newProcessWith: #(3 4)) resume.
Processor yield.

"A process that is suspended while it waits goes on waiting."
p := [done wait. 'woken' displayNl] forkAt: 5.
p suspend; resume.
p isWaiting printNl.
done signal.

lock := RecursionLock new.
log := OrderedCollection new.
#(#a #b) do: [:name |
    [lock critical: [log add: name. Processor yield. lock critical: [log add: name]]. done signal] fork].
done wait; wait.
log printNl.

queue := SharedQueue new.
[1 to: 3 do: [:i | queue nextPut: i * i]] fork.
{queue peek. queue next. queue next. queue next. queue isEmpty} printNl.

(Promise for: [6 * 7]) value printNl.
([(Promise for: [1 / 0]) value] on: ZeroDivide do: [:e | e class]) printNl.

p := ProcessVariable new.
p value: #outer.
[p value printNl. p use: #inner during: [Processor yield. p value printNl]. done signal] fork.
Processor yield.
p value printNl.
done wait.

['runs as the program ends' displayNl. done wait. 'never' displayNl] fork
