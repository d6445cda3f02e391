"Boolean, nil and blocks."
| count loop |
({true and: false. true and: [3]. false and: [1 / 0]. false or: true. true or: [1 / 0]. true & false. false | true. true xor: true. true eqv: true}) printNl.
({true ifFalse: [1]. false ifFalse: [1]. true ifFalse: [1] ifTrue: [2]. false not}) printNl.
({nil ifNil: [1]. 2 ifNil: [1]. nil ifNotNil: [:x | x]. 2 ifNotNil: [:x | x + 1]. 2 ifNotNil: [4]. 2 ifNil: [0] ifNotNil: [:x | x]. nil ifNotNil: [1] ifNil: [0]}) printNl.
count := 0.
loop := [count < 3].
((loop whileTrue: [count := count + 1]) == loop) printNl.
[count = 5] whileFalse: [count := count + 1].
[(count := count + 1) < 8] whileTrue.
[count := count + 1] doWhileTrue: [false].
[:exit | [(count := count + 1) = 12 ifTrue: [exit value]] repeat] valueWithExit.
count printNl.
({[:a :b | a] numArgs. [:a :b | a - b] valueWithArguments: #(5 3). [0] cull: 1. [:a | a] cull: 1 cull: 2}) printNl.
([:a :b :c :d :e :f :g | a + g] value: 1 value: 2 value: 3 value: 4 value: 5 value: 6 value: 7) printNl.
[3 ifTrue: [1]] on: Error do: [:error | error print].
