"Literals that can be changed."
(['abc' at: 1 put: $x] on: Error do: [:error | error class]) printNl.
('abc' replaceFrom: 1 to: 2 with: 'xy') printNl.
(#(1 2 3) replaceFrom: 1 to: 2 with: #(7 8)) printNl.

"Ties among additions to a SortedCollection that has been read."
queue := SortedCollection sortBlock: [:a :b | a key < b key].
queue addAll: {3 -> $a. 1 -> $b. 3 -> $c. 2 -> $d. 1 -> $e. 3 -> $f. 2 -> $g}.
queue removeFirst printNl.
queue add: 2 -> $h; add: 3 -> $i; add: 3 -> $j.
queue printNl.

{#a. 1/2. 1@2. Object. {1.5s2. 'a' copy}} storeString printNl.
(1 to: 10 sqrt) last printNl.
(#(1 2) copy grow; yourself) printNl.
(#(1 2) copy growBy: 2; growTo: 5; yourself) printNl.
('a' / 'b') name size > 2 ifTrue: ['path' printNl].
