"The backtrace has every method and block, though the optimiser has made one frame of them."
class Till [
    share: n [ ^100 / n ]
    with: n do: block [ ^block value: n ]
    count: n [ ^self with: n do: [:k | k >= 0 ifTrue: [self share: k]] ]
]
3000 to: 0 by: -1 do: [:n | Till new count: n]
