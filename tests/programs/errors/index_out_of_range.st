| a |
a := Array new: 2000.
1 to: 3000 do: [:i | a at: i put: i]
