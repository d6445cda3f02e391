"An uncaught error runs every cleanup. Neither a ^ nor a second error in one takes it back."
class Refusal : Error [ ]
class T [
    escape [ [Refusal new signal: 'the first'] ensure: ['inner' print. ^0] ]
]
[[T new escape. 'never' print] ensure: ['middle' print. 1 / 0]] ifCurtailed: ['outer' print].
'never' print
