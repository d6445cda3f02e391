"Keys that the VM searches for itself share a table with keys that only the library can judge."
class Line : String [ ]
class Keyed [
    | hash |
    initialize: number [ hash := number ]
    hash [ ^hash ]
    = other [ ^(other isKindOf: Keyed) and: [hash = other hash] ]
]
| table text |
table := Dictionary new.
table at: 1.0 put: #float; at: 97 put: #integer; at: $a put: #character; at: #key put: #symbol.
table at: (Line new: 'line') put: #subclass; at: -7 put: #negative.
{2 ** 80. (2 ** 80) negated. -7. 97} do: [:hash | table at: (Keyed new: hash) put: hash].
100 to: 400 do: [:number | table at: number put: number].
100 to: 399 do: [:number | table removeKey: number].
1000 to: 2000 do: [:number | table at: number put: number].
({1. 1.0d. 97. $a. 'key'. #line. -7. 400. 399} collect: [:key | table at: key ifAbsent: [nil]]) printNl.
({2 ** 80. (2 ** 80) negated. -7. 97} allSatisfy: [:hash | (table at: (Keyed new: hash)) = hash]) printNl.
{table size. table keys first: 4. table keys last. table copy = table} printNl.

text := {Object new. Object new. nil. true. Keyed. [1]}.
table := Set withAll: text, text.
{table size. table includesAll: text. table includes: Object new. table includes: false} printNl.

text := 'abc' copy.
table := Set with: text.
text at: 1 put: $x.
{table includes: text. table includes: 'abc'} printNl.

table := IdentitySet new.
{text. text copy. text. 2 ** 70. 2 ** 70. 1. 1.0. #a. #a. nil} do: [:each | table add: each].
table size printNl.

"A cycle of links must not make the VM's own search endless, where Ctrl-C could not stop it."
table := Set withAll: #(1 8 15).
(table instVarNamed: #_links) at: 2 put: 3; at: 3 put: 2.
(table _quicklyFind: 22) printNl
