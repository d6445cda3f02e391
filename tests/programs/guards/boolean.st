"An inlined conditional meets an object that is no Boolean, which gets real blocks.
 Code is made for each class of self, so each case meets fast code of its own."
class Both [ ifTrue: yes ifFalse: no [ yes value. no value ] ]
class Probe [
    try: test with: n [ test ifTrue: [n := n + 1] ifFalse: [n := n * 10]. ^n ]
    warm: usual then: odd [
        600 timesRepeat: [self perform: #try:with: withArguments: usual].
        ([self perform: #try:with: withArguments: odd] on: Error do: [:error | error className]) print
    ]
]
class Case1 : Probe [ ]
class Case2 : Probe [ ]
Case1 new warm: #(true 1) then: {Both new. 1}.
Case2 new warm: #(false 1) then: #(nil 1).
