"A block assigns the local of the method that it is written in, not of the one that runs it."
class Office [
    ask [ | answer | self relay: [answer := 'yes'. thisContext stack print]. ^answer ]
    relay: errand [ | answer | errand value. answer print ]
]
Office new ask print
