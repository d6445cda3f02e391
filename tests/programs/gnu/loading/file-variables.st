"Fast code takes a file's variable for a constant until a statement assigns it."
| step table total reader writer |
step := 2.
table := #(1 2 3).
reader := [| sum | sum := 0. 1 to: 30 do: [:i | sum := sum + step + table size]. sum].
reader value printNl.
reader value printNl.
step := 5.
reader value printNl.
table := (1 to: reader value) asArray.
reader value printNl.
total := reader value + (step := 7) + reader value.
total printNl.
writer := [:value | table := value].
reader value printNl.
(1 to: 20) do: [:i | i = 15 ifTrue: [writer value: #()]. total := total + reader value].
total printNl.
undeclared := 3.
undeclared printNl!
undeclared printNl
