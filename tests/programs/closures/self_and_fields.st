"A block keeps its self, and reads that object's fields as they are when it runs."
class Cell [
    | content |
    put: x [ content := x ]
    reader [ ^[[content]] value ]
    run: block [ ^block value ]
    me [ ^[self] ]
]
| a b reader |
a := Cell new put: 1.
b := Cell new put: 2.
reader := a reader.
a put: 3.
{b run: reader. (b run: a me) == a} print
