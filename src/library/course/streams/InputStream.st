"The class of `Stdin`, which is standard input decoded as source is. It cannot go back past the
start of a line."
class InputStream : ReadStream [
    "What is left of the input."
    contents [ ^self upToEnd ]

    skip: count [ count < 0 ifTrue: [super skip: count] ifFalse: [self next: count] ]
    atEnd [
        "The stream holds whole lines, and takes more when those are used up."
        (_items == nil or: [super atEnd]) ifFalse: [^false].
        self _on: self _readLines.
        ^super atEnd
    ]

    _newRun [ ^WriteStream new ]
    _readLines <primitive:#InputStream_READ_LINES>
]
