Generator extend [
    "Takes at most so many objects, or all the rest, as an Array."
    next: count [
        | taken |
        taken := OrderedCollection new.
        [taken size >= count or: [self atEnd]] whileFalse: [taken add: self next].
        ^taken asArray
    ]
    upToEnd [ | taken | taken := OrderedCollection new. self do: [:each | taken add: each]. ^taken asArray ]

    "Runs a block with each object that is left."
    do: block [ [self atEnd] whileFalse: [block value: self next] ]
]
