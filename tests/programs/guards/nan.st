"Fast code for fractions meets NaN, or makes one.
 Code is made for each class of self, so each case meets fast code of its own."
class Probe [
    try: a with: b [ ^{a < b. a >= b. a = b. (a - b) isNaN. a sqrt isNaN} ]
    warm: usual then: odd [
        600 timesRepeat: [self perform: #try:with: withArguments: usual].
        ([self perform: #try:with: withArguments: odd] on: Error do: [:error | error className]) print
    ]
]
class Case1 : Probe [ ]
class Case2 : Probe [ ]
class Case3 : Probe [ ]
class Case4 : Probe [ ]
Case1 new warm: #(1.5d 2.5d) then: {Double nan. 1.0d}.
Case2 new warm: #(1.5d 2.5d) then: {Double infinity. Double infinity}.
Case3 new warm: #(1.5d 2.5d) then: #(-1.0d 0.0d).
Case4 new warm: #(1.5 2.5) then: {1.0. Float nan}.
