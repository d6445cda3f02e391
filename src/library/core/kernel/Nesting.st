"Private: the objects whose text is being made, so that a cycle prints finitely."
class Nesting [
    class | Innermost |

    "Each fiber has its own."
    class innermost [ ^Innermost ]
    class innermost: link [ Innermost := link ]

    class enter: object do: block otherwise: elision [
        "Each level copies the text of those inside it, so depth is limited too."
        | outer link depth |
        link := outer := Innermost.
        depth := 0.
        [link == nil] whileFalse: [
            ((link at: 1) == object or: [depth = 1000]) ifTrue: [^elision].
            link := link at: 2.
            depth := depth + 1].
        ^[Innermost := {object. outer}. block value] ensure: [Innermost := outer]
    ]
]
