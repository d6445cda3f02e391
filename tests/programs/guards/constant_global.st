"A callee changes a global that the fast code of its waiting callers holds as a constant."
class Meter [
    down: depth at: pass [
        depth = 0 ifTrue: [^Smalltalk at: #Rate put: (pass < 2000 ifTrue: [1] ifFalse: [100])].
        ^Rate + (self down: depth - 1 at: pass) + Rate
    ]
]
| last |
Smalltalk at: #Rate put: 1.
1 to: 2000 do: [:pass | last := Rate + (Meter new down: 5 at: pass) + Rate].
last print
