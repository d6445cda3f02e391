"Loops, rounding and functions at the edges: infinities, NaN, steps too small to count, a program's own numbers."
class Halves : Number [
    | count |
    class of: n [ ^self new count: n ]
    count [ ^count ]
    count: n [ count := n ]
    + other [ ^Halves of: count + other count ]
    / other [ ^count / (other * 2.0d) ]
    < other [ ^count < (other isInteger ifTrue: [other * 2] ifFalse: [other count]) ]
    > other [ ^count > (other isInteger ifTrue: [other * 2] ifFalse: [other count]) ]
    printOn: stream [ stream print: count; nextPutAll: '/2' ]
]
| visit inf nan |
inf := Double infinity.
nan := Double nan.
visit := [:start :stop :step |
    [{Array streamContents: [:out | start to: stop by: step do: [:x | out nextPut: x]]. (start to: stop by: step) asArray} printNl]
        on: Error do: [:error | error messageText print]].
visit value: 0 value: 1 value: 0.25.
visit value: 1.0e30 value: 1.0e30 value: 1.
visit value: 1 value: 5 value: inf.
visit value: 1 value: 5 value: nan.
visit value: 1.0 value: nan value: 1.
visit value: inf value: 0 value: 1.
visit value: inf negated value: 0 value: 1.
visit value: 1 value: 2 value: 0.0.
visit value: 16777217 value: 16777220.0 value: 2.
(Array streamContents: [:out | (Halves of: 1) to: (Halves of: 3) by: (Halves of: 1) do: [:x | out nextPut: x]]) printNl.
([:exit | 0.5 to: inf do: [:x | x > 3 ifTrue: [x printNl. exit value]]] valueWithExit).
{(16777210.0 to: 16777230.0) last. (0 to: 1d15 by: 0.5d) size. (0 to: 1d15 by: 0.5d) includes: 9d14. (1 to: 5) includes: 2.0. (1 to: 5) includes: nan} printNl.
{(Halves of: 15) quo: 2. 7 @ 9 // 2. 7 quo: 2 @ 3. 16777217 \\ 2.0. -4.0 \\ 2. 1d20 // 3. -5 // inf. 10 ** 400 \\ inf} printNl.
{inf round: 2. nan round: 2. 15 round: -1. 15 round: -1000000000000. 0.1d round: 1000000000000. inf integerPart} printNl.
{5 truncateTo: 0.1d. 1.0d308 roundTo: 0.5. 7.3 roundTo: 5. 2 ** 50 + 0.25d printShowingDecimalPlaces: 1. -0.125 printShowingDecimalPlaces: 2} printNl.
{10 ** 400 raisedTo: 0.5. (10 ** 310) reciprocal. (10 ** 400) log. -1.0d ** (2 ** 70 + 1). 10 ** 400 - inf. (0 - (10 ** 400)) sqrt} printNl.
{10 ** 400 arcTan: 10 ** 401. (3.0e20 @ 4.0e20) r. (3d-200 @ 4d-200) r closeTo: 5d-200} printNl.
{inf closeTo: inf. nan closeTo: nan. 10 ** 400 closeTo: 10 ** 400 * 2. 10 ** 400 closeTo: 10 ** 400 + 1. 1d308 closeTo: -1d308} printNl.
{'1e30' asInteger. '1e400' asNumber = (10 ** 400). '0.99999999999999999999' asInteger. 'NaN' asInteger. '1e999999999' asInteger. '16rFF' asFloat} printNl
