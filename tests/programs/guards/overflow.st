"Integer arithmetic leaves the immediate range, or divides by zero.
 Code is made for each class of self, so each case meets fast code of its own."
class Probe [
    try: a with: b [ ^{a + b. a - b. a * b. a / b} ]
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
Case1 new warm: #(6 3) then: #(140737488355327 1).
Case2 new warm: #(6 3) then: #(-140737488355328 1).
Case3 new warm: #(6 3) then: #(16777216 8388608).
Case4 new warm: #(6 3) then: #(70368744177664 70368744177663).
Case5 new warm: #(6 3) then: #(-140737488355328 -1).
Case6 new warm: #(6 3) then: #(6 0).
