"A context has its receiver even where the optimiser has inlined a method that backtraces leave out."
1 to: 5 do: [:i | [i foo] on: Error do: [:e | e signalingContext parentContext receiver printNl]].
