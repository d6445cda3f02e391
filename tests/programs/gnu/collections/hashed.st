table := Dictionary new.
(table at: 1 put: 2) printNl.
{table. table keys. table values. table associations. table collect: [:x | x + 1]. table reject: [:x | true]} printNl.
table storeString displayNl.

"An Association reads and writes its Dictionary's entry."
table at: 5 put: 6.
entry := table associationAt: 5.
entry value: 7.
(table at: 5) printNl.
table associationsDo: [:each | each value: each value * 2].
{entry. entry = (5 -> 14). (5 -> 14) = entry. entry class} printNl.
table removeKey: 5.
entry value: 0.
(table includesKey: 5) printNl.

copies := LookupTable from: {1 -> 2}.
(copies associationAt: 1) value: 3.
{copies. (IdentityDictionary from: {1 -> 2}) keys} printNl.

odd := #(1 3 5 nil) asSet.
low := #(1 2 3) asSet.
({odd. odd + low. odd & low. odd - low} collect: [:each | each sorted]) printNl.
{odd & low < low. low <= low. low > low. odd = odd copy} printNl.

bag := #(7 7 7 8) asBag.
bag sortedByCount printNl.
bag remove: 8; add: 7 withOccurrences: -1; printNl.
