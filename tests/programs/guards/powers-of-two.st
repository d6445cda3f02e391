"Division by a constant power of two becomes a mask or a shift, which must floor as it did."
| split |
split := [:n | {n \\ 8. n // 8. n / 8. n rem: 8. n \\ -8. n // 1}].
1 to: 10 do: split.
#(-1 -8 -9 17 -140737488355328 140737488355328) do: [:n | (split value: n) print]
