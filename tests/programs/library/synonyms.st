"Short forms that programs from other Smalltalks use."
| table |
{#(1 2 3) after: 1. 'abc' before: $c. #(1 2) includesAnyOf: #(2 9). #(1 2) includesAnyOf: #()} printNl.
{[#(1 2) after: 7] ifError: [:text | text]. [#(1 2) after: 2] ifError: [#last]. [5] ifError: [6]} printNl.
{1 to: 3 collect: [:each | each squared]. 2 raisedToInteger: 70. -120 numberOfDigits. 0 numberOfDigits} printNl.
table := Dictionary new.
((1 to: 2) collect: [:each | table at: #k ifPresent: [:old | old + 1] ifAbsentPut: [10]]) printNl.
({#k -> 10. #k -> 11. #j -> 10} collect: [:each | table includesAssociation: each]) printNl.
('ab' readStream nextMatchFor: $b; nextMatchFor: $b) printNl
