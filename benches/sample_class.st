"Ordinary code for timing the compiler. Copies are made by numbering the name of the class."
class Sample [
    | items count limit name |
    class named: aName [ ^self new setName: aName ]

    initialize [
        items := Array new: 16.
        count := 0.
        limit := 1000
    ]

    setName: aName [ name := aName ]
    isEmpty [ ^count = 0 ]

    add: item [
        count = items size ifTrue: [self grow].
        count := count + 1.
        ^items at: count put: item
    ]

    grow [
        | larger |
        count * 2 > limit ifTrue: [^Object error: name, ' is full'].
        larger := Array new: count * 2.
        1 to: count do: [:i | larger at: i put: (items at: i)].
        items := larger
    ]

    "The index of the first item that passes the test, or 0."
    find: test [
        | index |
        index := 1.
        [index <= count] whileTrue: [
            (test value: (items at: index)) ifTrue: [^index].
            index := index + 1].
        ^0
    ]

    mean [
        | sum |
        self isEmpty ifTrue: [^0.0].
        sum := 0.
        1 to: count do: [:i | sum := sum + (items at: i)].
        ^sum asFloat / count
    ]

    summary [
        ^{name. count. self mean. self find: [:item | item > 100 and: [item < limit]]}
    ]
]
