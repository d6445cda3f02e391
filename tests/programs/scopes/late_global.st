"A global is looked up when its code runs."
class Reader [ read [ ^Later ] ]
([Reader new read] on: UndefinedGlobal do: [:error | 'not yet']) print.
Smalltalk at: #Later put: 1.
Reader new read print.
Smalltalk at: #Later put: 2.
Reader new read print
