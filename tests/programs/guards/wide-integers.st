"Sites that overflow 48 bits when hot, then 64, and then meet a zero divisor."
class Mixer [
    mix: a with: b modulo: m [ ^a * b + 12345 \\ m ]
    spread: a by: b [ ^{a - b. a // b. a / b. a rem: b. a bitAnd: b. a bitXor: b. a bitShift: -3} ]
]
| mixer seed |
mixer := Mixer new.
seed := 42.
1 to: 40 do: [:i | seed := mixer mix: seed with: 1103515245 modulo: 2147483648].
seed print.
1 to: 20 do: [:i | mixer spread: (1 bitShift: 50) + i by: -7].
(mixer spread: -4611686018427387905 by: 1000003) print.
(mixer spread: -9223372036854775808 by: -1) print.
(mixer mix: -3037000500 with: 3037000499 modulo: 1000000007) print.
(mixer mix: 3037000500 with: 3037000500 modulo: -1000000007) print.
([mixer mix: 1 << 40 with: 1 << 20 modulo: 0] on: ZeroDivide do: [:error | 'zero']) print
