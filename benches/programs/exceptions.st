"Exceptions: withdrawals under on:do: and ensure:, of which about one in ten is refused."

class Overdrawn : Error [
    | shortfall |
    shortfall [ ^shortfall ]
    shortfall: amount [ shortfall := amount ]
]

class Account [
    | balance audits |
    initialize [ balance := 0. audits := 0 ]

    debit: amount [
        amount > balance ifTrue: [(Overdrawn new shortfall: amount - balance) signal].
        balance := balance - amount
    ]

    withdraw: amount [ [self debit: amount] ensure: [audits := audits + 1] ]

    run: count [
        | refused |
        refused := 0.
        1 to: count do: [:i |
            [self withdraw: i \\ 23] on: Overdrawn do: [:error |
                refused := refused + error shortfall.
                balance := balance + 100]].
        ^refused + audits + balance
    ]
]

| size expected result |
size := 800000. expected := 1402964.
(Smalltalk arguments includes: 'small') ifTrue: [size := 15000. expected := 26389].
result := Account new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('exceptions ', result printString) print
