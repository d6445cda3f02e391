"A block can assign a local of a method that has returned, and that method is not on the stack."
class Locker [
    open [ | code | code := 1. ^{[code := code + 4. thisContext sender name]. [code]} ]
]
| pair |
pair := Locker new open.
(pair at: 1) value print.
(pair at: 2) value print
