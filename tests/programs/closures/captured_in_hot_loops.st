"A few passes of a hot loop let a block escape. Each keeps that pass's variables, and all share the outer one."
| kept total i |
kept := OrderedCollection new.
total := 0.
1 to: 3000 do: [:pass | | own |
    own := pass.
    pass \\ 1000 = 0 ifTrue: [kept add: [total := total + 1. own := own + 1]].
    own := own * 2].
i := 0.
[i < 3000] whileTrue: [| fresh |
    fresh isNil ifFalse: ['stale' print].
    fresh := i := i + 1.
    i \\ 1500 = 0 ifTrue: [kept add: [fresh + i]]].
2 timesRepeat: [(kept asArray collect: [:each | each value]) print].
total print
