"Rounding in fast code agrees with the primitives at halves, and beside them."
| numbers last |
numbers := {0.49999999999999994d. 0.5d. -0.5d. 1.5d. -2.5d. 2.4999999999999996d. -0.0d. -7.0d. 70368744177663.5d}.
300 timesRepeat: [last := {numbers collect: [:each | each rounded]. numbers collect: [:each | each ceiling]}].
last do: [:each | each printNl]
