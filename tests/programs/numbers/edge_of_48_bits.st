"Integers are exact on both sides of the largest and the least that 48 bits hold."
#(140737488355327 140737488355328 -140737488355328 -140737488355329) do: [:a |
    #(1 -1 3 140737488355327 -140737488355328) do: [:b |
        {a + b. a - b. a * b. a / b. a mod: b. a // b. a \\ b. a bitAnd: b. a bitXor: b. a < b. a = b} print].
    {a negated. a abs. a bitShift: 1. a bitShift: -1. (a * a / a) hash = a hash} print].
140737488355326 to: 140737488355329 do: [:each | each print]
