"Handlers, and the classes and texts of errors."
Notification subclass: Note [ defaultAction [ ^#unheard ] ]
Error subclass: Overdrawn [ messageText [ ^'overdrawn: ', super messageText ] ]
| show count |
show := [:block | block on: Exception do: [:e | Transcript showCr: e class printString, ': ', e messageText]].
show value: [1 / 0].
show value: [Error signal].
show value: [Overdrawn signal: 'by 5'].
show value: [nil foo: 1].
show value: [3 halt].
show value: [3 subclassResponsibility].
show value: [3 ifTrue: [4]].
show value: [[nil] whileTrue: [4]].
show value: [[:a | a] value].
show value: [[:a | a] valueWithArguments: 3].
show value: [3 perform: #+].
show value: [3 perform: #foo:].
show value: [3 perform: #+ withArguments: 4].
show value: [3 at: 1].
show value: [#(1) basicAt: 2].
show value: [#(1) basicAt: nil].
show value: [#(1) basicAt: 1 put: 2].
show value: [Object new instVarAt: 1].
show value: [SystemExceptions.WrongClass signalOn: 'a' mustBe: {Array. String. Object}].
show value: [SystemExceptions.ArgumentOutOfRange signalOn: 9 mustBeBetween: 1 and: 5].
show value: [SystemExceptions.NotFound signalOn: 'k' what: 'key'].
show value: [SystemExceptions.WrongMessageSent signalOn: #a useInstead: #b].
show value: [[Error signal] on: Error do: [:e | e resume: 3]].
show value: [[Error signal] on: 3 do: [:e | e]].
Object extend [ escaper [ ^[^3] ] ]
show value: [nil escaper value].

Note signal printNl.
(Warning signal: 'unheard') printNl.
([(1 / 0) + 1] on: ZeroDivide do: [:e | e resume: e dividend + 2]) printNl.
([1 / 0] on: Error do: [:e | #general] on: ZeroDivide do: [:e | #special]) printNl.
([1 / 0] on: Warning, ZeroDivide do: [:e | e retryUsing: [7]]) printNl.
count := 0.
([count := count + 1. count < 3 ifTrue: [Error signal]. count] on: Error do: [:e | e retry]) printNl.
([[Error signal] ensure: [#cleanup printNl]] on: Error do: [:e | #handler printNl]) printNl.
([nil foo: 1] on: MessageNotUnderstood do: [:e | {e message selector. e message arguments. e receiver}]) printNl.
([nil foo] on: Error do: [:e | e signalingContext selector]) printNl.

"An outer handler that reaches its end, or resumes, hands control back to the inner one."
{[:e | e pass]. [:e | {#back. e outer}]} do: [:inner |
    {[:e | e isNested]. [:e | e return: #returned]. [:e | e resume: #resumed]} do: [:outer |
        ([{#inner. [Note signal. #signalled] on: Note do: inner}] on: Note do: outer) printNl]].
([Error signal: 'lost'] on: SystemExceptions.UnhandledException do: [:e | e originalException]) printNl.
