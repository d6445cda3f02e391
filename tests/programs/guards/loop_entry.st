"A running loop moves to fast code and back, while a block made before it shares its variables."
| sum step peek |
sum := 0.
step := 1.
peek := {[sum]. [step := 0.25d]}.
1 to: 3 do: [:outer |
    1 to: 2001 do: [:inner |
        sum := sum + step.
        (outer = 2 and: [inner = 2000]) ifTrue: [peek last value]].
    peek first value print]
