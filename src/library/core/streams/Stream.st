"Something that is read or written in sequence."
class Stream [
    "Does nothing unless there is a buffer to empty."
    flush [ ]
    close [ self flush ]
]
