"A block sees the variable, not the value that it had when the block was made."
| x get |
x := 1.
get := [[[x] value] value].
x := 2.
get value print.
[x := 3] value.
get value print.
([:y | | inner | inner := [y]. y := y * 2. inner] value: 4) value print
