"Arithmetic for one kind of number meets another.
 Code is made for each class of self, so each case meets fast code of its own."
class Probe [
    try: a with: b [ ^{a + b * 2. a < b} ]
    warm: usual then: odd [
        600 timesRepeat: [self perform: #try:with: withArguments: usual].
        ([self perform: #try:with: withArguments: odd] on: Error do: [:error | error className]) print
    ]
]
class Case1 : Probe [ ]
class Case2 : Probe [ ]
class Case3 : Probe [ ]
class Case4 : Probe [ ]
class Case5 : Probe [ ]
class Case6 : Probe [ ]
Case1 new warm: #(1 2) then: #(1 0.25d).
Case2 new warm: #(1 2) then: #(0.25 1).
Case3 new warm: #(1.5d 2.5d) then: #(1 2).
Case4 new warm: #(1.5 2.5) then: #(0.5 0.1d).
Case5 new warm: #(1 2.5d) then: #(100000000000000000000 1).
Case6 new warm: #(1.5d 2.5d) then: #(1.5d nil).
