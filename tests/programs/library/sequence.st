"Every sequence answers the same protocol in the same way."
| digits check |
digits := #(3 1 4 1 5).
check := [:all |
    {all first. all last. all at: 9 ifAbsent: [0]. all atWrap: 7. all indexOf: 1. all lastIndexOf: 1.
        all indexOf: 9. all findFirst: #even. all indexOfSubCollection: #(1 5). all beginsWith: #(3 1).
        all endsWith: #(1). all isSorted. all = all copy. all hash = all copy hash} print.
    ({all reversed. all sorted. all first: 2. all last: 2. all allButFirst. all allButLast: 3. all copyUpTo: 4.
        all copyAfterLast: 1. all, all. all withIndexCollect: [:x :i | x * i]. all with: all collect: [:x :y | x + y].
        all copyReplaceAll: #(1) with: #(7 7). all copyWithFirst: 0. (all splitOn: 1) second. all copy sort: [:a :b | a > b]}
        collect: [:each | each class == all class ifTrue: [each joinUsing: '']]) print].
{digits. digits asOrderedCollection. digits asLinkedList. digits asByteArray. WordArray withAll: digits} do: check.
(#('bb' 'a' 'aa' 'b') sorted: [:a :b | a size < b size]) printNl.
(#('bb' 'a' 'aa' 'b') sorted: [:a :b | a size <= b size]) printNl.
((Array streamContents: [:out | #(1 2 3) permutationsDo: [:each | out nextPut: each]]) asSet size) printNl.
(Array streamContents: [:out | #(1 2 3) combinations: 2 atATimeDo: [:each | out nextPut: each]]) printNl.
(Array streamContents: [:out | digits overlappingPairsDo: [:a :b | out nextPut: b - a]]) printNl.
(Array streamContents: [:out | #(7 8) keysAndValuesDo: [:i :x | out nextPut: i -> x]; reverseDo: [:x | out nextPut: x]]) printNl.
[digits with: #(1) do: [:a :b | a]] on: Error do: [:error | error print].
{#('bb' 'a' 'ccc') sorted: #size descending. digits sorted: [:x | x \\ 2] ascending. digits product. digits max: #negated} printNl.
