"A step too small to move a Float that large still ends its loop. Thirty million turns, so no gc-stress."
|n|
n := 0.
0 to: 300000 by: 0.01 do: [:x | n := n + 1].
(n between: 29999990 and: 30000010) printNl
