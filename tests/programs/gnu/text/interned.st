"The name of every class is a Symbol already, whether or not the program has used the class."
#('Rectangle' 'BlockClosure' 'NoSuchName') do: [:text |
    (Symbol hasInterned: text ifTrue: [:symbol | symbol printNl]) printNl].
(Symbol isSymbolString: 'NoSuchName') printNl.
