Collection subclass: Pair [ do: block [ block value: 1; value: 2 ] ]
Pair new printNl.
{Pair new size. Pair new asOrderedCollection. Pair new inject: 0 into: [:a :b | a + b]} printNl.

OrderedCollection subclass: Stack [
    <shape: #pointer>
    | pushes |
    Stack class >> new [ ^super new init ]
    init [ pushes := 0 ]
    push: object [ pushes := pushes + 1. ^self addLast: object ]
    pushes [ ^pushes ]
    postCopy [ pushes := 0 ]
]
stack := Stack new push: 1; push: 2; yourself.
stack copy push: 3.
{stack. stack pushes. stack select: [:x | x even]} printNl.

ArrayedCollection subclass: Row [
    <shape: #pointer>
    | label |
    initialize [ label := 0 ]
    label [ ^label ]
]
row := Row with: 2 with: 1.
{row. row label. row, #(3). row sorted. row reverse. (row collect: [:x | x * x]) label} printNl.

Link subclass: Node [
    | item |
    item: object [ item := object ]
    printOn: stream [ item printOn: stream ]
]
chain := LinkedList new.
1 to: 4 do: [:each | chain add: (Node new item: each)].
chain remove: (chain at: 2); addFirst: chain removeLast; printNl.

"The library's methods do not depend on selectors that programs are free to define."
Collection extend [
    map: block [ ^self collect: block ]
    reversed [ ^self reverse ]
]
{#(1 2) map: [:x | x + 1]. (1 to: 2) asOrderedCollection reversed. (Set with: 1) asArray} printNl.
