"Recursive sends: the doubly recursive Fibonacci function."

class Fibonacci [
    of: n [
        n < 2 ifTrue: [^n].
        ^(self of: n - 1) + (self of: n - 2)
    ]
]

| size expected result |
size := 34. expected := 5702887.
(Smalltalk arguments includes: 'small') ifTrue: [size := 27. expected := 196418].
result := Fibonacci new of: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('fib ', result printString) print
