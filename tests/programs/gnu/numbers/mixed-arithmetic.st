"Each pair of kinds of number meets in the more general kind."
| numbers show |
show := [:value | Transcript show: value printString; show: ' '; showCr: value class name].
numbers := {7. -100000000000000000000. 2/3. 1.25s2. 1.5e. 0.1}.
numbers do: [:a |
    numbers do: [:b |
        #(#+ #* #/) do: [:operator | show value: (a perform: operator with: b)].
        Transcript showCr: (a < b) printString, ' ', (a = b) printString]].
{7. -7. 15/2. -7.5. 2.55s2} do: [:a |
    #(#// #\\ #rem: #quo: #roundTo: #truncateTo: #max:) do: [:operator | show value: (a perform: operator with: 2)].
    #(#rounded #floor #ceiling #asInteger #fractionPart #abs #sign #reciprocal) do: [:each | show value: (a perform: each)]].
show value: 1 / 0.0; value: -1.0e / 0; value: 0.0 / 0.0; value: 1e38 * 10.
show value: (2 raisedTo: -2); value: (2 raisedTo: 0.5); value: (2/3 raisedTo: 3); value: (1.1 raisedTo: 10).
show value: 2 sqrt; value: 1000 log; value: (1000 floorLog: 10); value: (1 arcTan: -1); value: 30 degreesToRadians.
show value: 0.1 asFraction; value: 0.1 asExactFraction; value: 1.0 successor; value: 1.5q + 1.
show value: 100 factorial / 98 factorial; value: (30 factorial gcd: (6 raisedTo: 40)); value: (30 binomial: 12).
show value: ((1 to: 60) inject: 0 into: [:sum :each | sum + (1 / each)]).
(1/2) hash = 0.5 hash ifTrue: ['one hash' displayNl].
{[1 / 0]. [1/2 / 0]. [1.5 // 0]. [3 + nil]. [3 bitAnd: 1.5]. [-1 factorial]. [(1 / 0.0) floor]} do: [:each |
    (each on: Error do: [:error | error class name, ': ', error messageText]) displayNl].
([1 / 0 + 1] on: ZeroDivide do: [:error | error resume: error dividend]) printNl.
"Some whole results stay Fractions."
{0 * (1/2). 2 * (1/2). 6 / (-3/2). (1/2) - (1/2). (1/2) reciprocal + 1. 25 factorial / 25 factorial. 25 factorial / 24 factorial}
    do: [:each | each printNl].
