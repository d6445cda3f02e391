"A send or a block takes its own operands off the stack, and leaves one result above the rest."
class Adder [ add: a to: b [ | sum | sum := a + b. ^sum ] nothing [ ] ]
| x |
x := 10.
{1. Adder new add: 2 to: 3. [x] value. [:a | a + x] value: 5. [:a :b | | c | c] value: 1 value: 2. [] value. Adder new nothing} print
