"An inlined method meets a receiver of another class.
 Code is made for each class of self, so each case meets fast code of its own."
class Three [ sides [ ^3 ] ]
class Four [ | n | initialize [ n := 4 ] sides [ ^n ] ]
class Heir : Three [ sides [ ^super sides + 2 ] ]
class Probe [
    try: shape with: n [ ^n + shape sides + n ]
    warm: usual then: odd [
        600 timesRepeat: [self perform: #try:with: withArguments: usual].
        ([self perform: #try:with: withArguments: odd] on: Error do: [:error | error className]) print
    ]
]
class Case1 : Probe [ ]
class Case2 : Probe [ ]
class Case3 : Probe [ ]
class Case4 : Probe [ ]
Case1 new warm: {Three new. 1} then: {Four new. 1}.
Case2 new warm: {Three new. 1} then: {Heir new. 1}.
Case3 new warm: {Three new. 1} then: {nil. 1}.
Case4 new warm: {Four new. 1} then: {8. 1}.
