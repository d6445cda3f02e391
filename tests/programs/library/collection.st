"The protocol that a class gets from Collection by defining do: alone."
class Digits : Collection [ do: block [ block value: 3; value: 1; value: 4; value: 1 ] ]
| digits |
digits := Digits new.
digits print.
({digits size. digits map: [:x | x * 2]. digits filter: [:x | x > 1]}) printNl.
({digits isEmpty. digits notEmpty. digits includes: 4. digits occurrencesOf: 1. digits includesAll: #(1 3). digits includesAny: #(2)}) printNl.
({digits collect: #negated. digits select: #odd. digits reject: #odd}) printNl.
({digits detect: #even. digits detect: #isZero ifNone: [0]. digits detect: #even ifFound: [:x | x * 2] ifNone: [0]. digits count: #odd}) printNl.
({digits anySatisfy: #even. digits allSatisfy: #odd. digits noneSatisfy: #isZero}) printNl.
({digits inject: 0 into: [:a :x | a * 10 + x]. digits fold: [:a :x | a - x]. digits sum. digits sum: #squared. digits max. digits min. digits average}) printNl.
({digits detectMax: #negated. digits detectMin: #negated. digits anyOne}) printNl.
({digits sorted. digits sorted: [:a :b | a > b]. digits asSet. digits asBag size. digits asSortedCollection}) printNl.
(#(1 2 3 4) groupedBy: #even) printNl.
({#(1 2) flatCollect: [:x | {x. x}]. #(1 (2 ('ab')) ()) flattened. #(1 2 1) withoutDuplicates}) printNl.
({#(1 2) union: #(2 3). #(1 2) intersection: #(2 3). #(1 2) difference: #(2 3). #(1 2 1) copyWithout: 1}) printNl.
({#() ifEmpty: [0]. #(1) ifEmpty: [0]. #(1) ifNotEmpty: [:all | all size]. nil isEmptyOrNil}) printNl.
digits do: [:x | Transcript print: x] separatedBy: [Transcript nextPut: $,].
digits withIndexDo: [:x :index | Transcript space; print: x * index].
Transcript cr.
[digits detect: #isZero] on: Error do: [:error | error print].
[#() max] on: Error do: [:error | error print].
[Collection new size] on: Error do: [:error | error print].
