"Blocks of one activation share its variables; those of another have their own."
class Maker [ from: n [ ^{[n := n + 1]. [n]} ] ]
| a b |
a := Maker new from: 0.
b := Maker new from: 100.
a first value. a first value. b first value.
{a last value. b last value} print
