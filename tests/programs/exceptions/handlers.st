"What a handler can do: return, retry, resume, pass, outer and resignal."
class Refusal : Error [ | code | code [ ^code ] code: value [ code := value ] ]
class Question : Exception [ defaultAction [ ^#default ] ]
| tries |
({[1] on: Error do: [2]. [Error signal. 1] on: Error do: [2]. [Error signal] on: Error do: [:e | e return. 2]}) printNl.
([(Refusal new code: 7) signal: 'no'] on: Error do: [:e | {e class. e code. e messageText. e description}]) printNl.
([Refusal signal] on: Refusal do: [:e | {e messageText. e description. e isResumable}]) printNl.
([[1 / 0] on: Refusal do: [:e | #inner]] on: ZeroDivide do: [:e | #outer]) printNl.
({[1 / 0]. [Refusal signal]. [nil foo]} collect: [:block | block on: Refusal, ZeroDivide, MessageNotUnderstood do: [:e | e class]]) printNl.
([1 / 0] on: Refusal do: [1] on: ZeroDivide do: [2]) printNl.
tries := 0.
([(tries := tries + 1) < 50 ifTrue: [Refusal signal]. tries] on: Refusal do: [:e | e retry]) printNl.
([Refusal signal] on: Refusal do: [:e | e retryUsing: [#other]]) printNl.
({[(1 / 0) + 1] on: ZeroDivide do: [:e | e resume: 5]. [nil foo: 1] on: MessageNotUnderstood do: [:e | e resume: e message]}) printNl.
([[Refusal signal] on: Refusal do: [:e | e resume: 1]] on: Error do: [:e | e messageText]) printNl.
([[Refusal signal] on: Error do: [:e | e pass. #inner]] on: Error do: [:e | #outer]) printNl.
([[Question signal + 1] on: Question do: [:e | e pass. 0]] on: Question do: [:e | e resume: 10]) printNl.
([[Question signal + 1] on: Question do: [:e | e resume: e outer * 2]] on: Question do: [:e | e resume: 10]) printNl.
([{[Question signal] on: Question do: [:e | e return: e outer + 1]}] on: Question do: [:e | e resume: 1]) printNl.
({Question signal. [{Question signal}] on: Question do: [:e | e pass]. Notification signal}) printNl.
([[Question signal] on: Refusal do: [#inner]] on: Question do: [:e | e resignalAs: Refusal new]) printNl.
({[[Refusal signal] on: Error do: [:e | e signal]] on: Error do: [#outer]}) printNl.
([Refusal signal] on: Error do: [:e | [e signal] on: Error do: [:again | again return: 1]. e return: 2]) printNl.
[Refusal new return: 1] on: Error do: [:error | error print].
([{[1 / 0] on: Error do: #isNested. [nil foo] on: Error do: #isNested}] on: ZeroDivide do: [0]) printNl.
