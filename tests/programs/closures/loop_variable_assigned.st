"Assigning a loop's argument changes that pass only, and a loop's bounds are read once."
| last |
last := 3.
1 to: last do: [:i | i := i * 10. last := 0. i print].
(4 to: 3 do: [:i | 'not reached' print]) print
