"Integers are exact on both sides of the largest and the least that 64 bits hold."
#(9223372036854775807 9223372036854775808 -9223372036854775808 -9223372036854775809) do: [:a |
    #(1 -1 3 9223372036854775807 -9223372036854775808) do: [:b |
        {a + b. a - b. a * b. a / b. a mod: b. a // b. a \\ b. a bitAnd: b. a bitXor: b. a < b. a = b} print].
    {a negated. a abs. a bitShift: 1. a bitShift: -1. (a * a / a) hash = a hash} print].
9223372036854775806 to: 9223372036854775809 do: [:each | each print]
