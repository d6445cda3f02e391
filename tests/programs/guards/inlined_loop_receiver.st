"An inlined to:do: meets another receiver.
 Code is made for each class of self, so each case meets fast code of its own."
class Ends [ to: last do: block [ block value: 100; value: last ] ]
class Probe [
    try: first with: last [ | sum | sum := 0. first to: last do: [:each | sum := sum + each]. ^sum ]
    warm: usual then: odd [
        600 timesRepeat: [self perform: #try:with: withArguments: usual].
        ([self perform: #try:with: withArguments: odd] on: Error do: [:error | error className]) print
    ]
]
class Case1 : Probe [ ]
class Case2 : Probe [ ]
class Case3 : Probe [ ]
class Case4 : Probe [ ]
Case1 new warm: #(1 2) then: {Ends new. 4}.
Case2 new warm: #(1 2) then: #(0.5d 3).
Case3 new warm: #(1 2) then: #(1 2.5).
Case4 new warm: #(1 2) then: #(140737488355327 140737488355328).
