"A class has its own isNil and ==, which most programs leave to Object.
 Code is made for each class of self, so each case meets fast code of its own."
class Void [ isNil [ ^true ] == other [ ^other isNil ] ifNil: block [ ^block value ] ]
class Probe [
    try: a with: b [ ^{a isNil. a == b. a ifNil: ['none']} ]
    warm: usual then: odd [
        600 timesRepeat: [self perform: #try:with: withArguments: usual].
        ([self perform: #try:with: withArguments: odd] on: Error do: [:error | error className]) print
    ]
]
class Case1 : Probe [ ]
class Case2 : Probe [ ]
Case1 new warm: #(1 2) then: {Void new. nil}.
Case2 new warm: #(1 2) then: #(nil nil).
