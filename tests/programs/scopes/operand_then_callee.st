"A field, a shared variable or a global that a callee changes keeps its old value in an operand already pushed."
class Account [
    | n |
    class | Shared |
    raise [ n := n + 10. Shared := Shared + 10. ^0 ]
    run: block [ ^block value ]
    try [
        | local |
        n := Shared := local := 1.
        ^{n + self raise + n. Shared + self raise + Shared. local + (self run: [local := 5]) + local. n - (n := 2) - n}
    ]
]
| result |
1200 timesRepeat: [result := Account new try].
result print
