"Each evaluation of a block has its own arguments and locals, even while another is under way."
| fib curry |
fib := [:n | | a b | n < 2 ifTrue: [n] ifFalse: [a := fib value: n - 1. b := fib value: n - 2. a + b]].
(fib value: 15) print.
curry := [:a | [:b | [:c | {a. b. c}]]].
({curry value: 1. curry value: 2} collect: [:each | (each value: 3) value: 4]) print
