"A literal block is one object, however many inlined methods it passes through."
class Keeper [
    | kept |
    same: a as: b [ ^a == b ]
    twice: block [ ^self same: block as: block ]
    keep: block [ kept := block. block value. ^block ]
    kept [ ^kept ]
]
| keeper agreed |
keeper := Keeper new.
agreed := 0.
1 to: 1200 do: [:i |
    ((keeper twice: [i]) and: [(keeper keep: [i]) == keeper kept and: [(keeper same: [i] as: [i]) not]])
        ifTrue: [agreed := agreed + 1]].
{agreed. keeper kept value} print
