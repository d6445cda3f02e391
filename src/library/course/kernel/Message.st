Message extend [
    "As `a Message(#at: {1})`."
    printOn: stream [
        super printOn: stream.
        stream nextPut: $(; print: _selector; space; print: _arguments; nextPut: $)
    ]

    class _selector: selector arguments: array notUnderstoodBy: receiver [
        ^receiver doesNotUnderstand: (self selector: selector arguments: array)
    ]
]
