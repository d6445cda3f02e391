"An inline store meets a literal array, or an index out of range.
 Code is made for each class of self, so each case meets fast code of its own."
class Probe [
    try: items with: index [ items at: index put: 5. ^items ]
    warm: usual then: odd [
        600 timesRepeat: [self perform: #try:with: withArguments: usual].
        ([self perform: #try:with: withArguments: odd] on: Error do: [:error | error className]) print
    ]
]
class Case1 : Probe [ ]
class Case2 : Probe [ ]
Case1 new warm: {{1. 2}. 1} then: #((1 2) 1).
Case2 new warm: {{1. 2}. 1} then: {{1. 2}. 3}.
