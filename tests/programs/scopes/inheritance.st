"Subclasses share class and pool variables with their superclass, and each instance has its own fields."
pool Steps [ Step := 1 ]
class Upper uses Steps [
    | own |
    class | Total |
    class start [ Total := 0 ]
    initialize [ own := 0 ]
    tick [ own := own + Step. Total := Total + Step ]
]
class Lower : Upper [
    class hurry [ Step := 10 ]
    report [ ^{own. Total} ]
]
| lower |
Lower start.
Upper new tick.
lower := Lower new tick.
Lower hurry.
Upper new tick.
lower tick report print
