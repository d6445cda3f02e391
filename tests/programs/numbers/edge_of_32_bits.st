"Integers are exact on both sides of the largest and the least that 32 bits hold."
#(2147483647 2147483648 -2147483648 -2147483649) do: [:a |
    #(1 -1 3 2147483647 -2147483648) do: [:b |
        {a + b. a - b. a * b. a / b. a mod: b. a // b. a \\ b. a bitAnd: b. a bitXor: b. a < b. a = b} print].
    {a negated. a abs. a bitShift: 1. a bitShift: -1. (a * a / a) hash = a hash} print].
2147483646 to: 2147483649 do: [:each | each print]
