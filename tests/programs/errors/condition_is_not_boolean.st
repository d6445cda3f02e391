| n |
n := 0.
[(n := n + 1) < 3000 ifTrue: [true]] whileTrue: []
