"A branch that has never run is taken, with operands and locals waiting.
 Code is made for each class of self, so each case meets fast code of its own."
class Probe [
    try: a with: b [ | c | c := a + b. ^{a. c + (b > 5 ifTrue: [(c := c * b) negated] ifFalse: [0]). c} ]
    warm: usual then: odd [
        600 timesRepeat: [self perform: #try:with: withArguments: usual].
        ([self perform: #try:with: withArguments: odd] on: Error do: [:error | error className]) print
    ]
]
class Case1 : Probe [ ]
Case1 new warm: #(1 2) then: #(1 6).
