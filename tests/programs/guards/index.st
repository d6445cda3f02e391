"Inline indexing meets an index that is out of range or no Integer, or another kind of collection.
 Code is made for each class of self, so each case meets fast code of its own."
class Probe [
    try: items with: index [ ^items at: index ]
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
class Case7 : Probe [ ]
class Case8 : Probe [ ]
Case1 new warm: #((7 8) 1) then: #((7 8) 0).
Case2 new warm: #((7 8) 1) then: #((7 8) 3).
Case3 new warm: #((7 8) 1) then: #((7 8) -1).
Case4 new warm: #((7 8) 1) then: #((7 8) 4294967297).
Case5 new warm: #((7 8) 1) then: #((7 8) nil).
Case6 new warm: #((7 8) 1) then: #('ab' 2).
Case7 new warm: #('ab' 1) then: #('ab' 3).
Case8 new warm: #(#[7 8] 1) then: #(#[7 8] 3).
