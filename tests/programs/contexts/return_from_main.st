"A ^ in a block of the main code ends the program."
#(1 2 3) do: [:each | each print. each = 2 ifTrue: [^each]].
'not reached' print
