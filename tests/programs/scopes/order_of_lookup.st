"A name is a local, an argument, a field, a class variable, a pool variable or a global, in that order."
pool Names [ A := 'pool'. B := 'pool'. C := 'pool'. D := 'pool' ]
class Finder uses Names [
    | A B |
    class | C |
    initialize [ A := B := 'field'. C := 'class variable' ]
    look: A [ ^{[| A | A := 'local'. A] value. A. B. C. D. E} ]
]
#(A B C D E) do: [:name | Smalltalk at: name put: 'global'].
(Finder new look: 'argument') print
