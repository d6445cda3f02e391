"Sites that are optimised for one kind of quotient, and then meet the others."
Object subclass: Divider [
    divide: a by: b [ ^a / b ]
    sum: count step: step by: divisor [
        | sum |
        sum := 0.
        1 to: count do: [:each | sum := sum + (self divide: each * step by: divisor)].
        ^sum
    ]
]
| divider |
divider := Divider new.
(divider sum: 1500 step: 6 by: 3) printNl.
(divider sum: 300 step: 1 by: 3) printNl.
(divider sum: 300 step: (2 raisedTo: 50) by: -4) printNl.
(divider sum: 300 step: 0.5 by: 4) printNl.
(divider sum: 300 step: 1 by: 0.0) printNl.
(divider divide: -140737488355328 by: -1) printNl.
(divider divide: -9223372036854775808 by: -1) printNl.
([divider divide: 1 by: 0] on: ZeroDivide do: [:error | error messageText]) displayNl.
