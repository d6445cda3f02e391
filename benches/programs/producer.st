"Semaphores: a producer hands numbers to a consumer, through a buffer that holds one."

class Buffer [
    | item isEmpty isFull |

    initialize [ isEmpty := Semaphore new signal; yourself. isFull := Semaphore new ]
    put: object [ isEmpty wait. item := object. isFull signal ]
    take [
        | object |
        isFull wait.
        object := item.
        isEmpty signal.
        ^object
    ]

    class pass: count [
        | buffer done total |
        buffer := self new.
        done := Semaphore new.
        total := 0.
        [1 to: count do: [:i | buffer put: i \\ 1000]. done signal] fork.
        [count timesRepeat: [total := total + buffer take]. done signal] fork.
        done wait; wait.
        ^total
    ]
]

| size expected result |
size := 1500000. expected := 749250000.
(Smalltalk arguments includes: 'small') ifTrue: [size := 30000. expected := 14985000].
result := Buffer pass: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('producer ', result printString) print
