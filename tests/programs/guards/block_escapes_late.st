"A literal block that has only ever been inlined is stored, and must then share its variables and its home."
class Runner [
    | kept |
    run: block keeping: keeps [ keeps ifTrue: [kept := block yourself]. ^block value ]
    count: keeps [
        | n |
        n := 0.
        self run: [(n := n + 1) > 1 ifTrue: [^n * 10]] keeping: keeps.
        keeps ifTrue: [kept value].
        ^n
    ]
]
| runner |
runner := Runner new.
2000 timesRepeat: [runner count: false].
{runner count: true. runner count: false} print
