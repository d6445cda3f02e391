"Any class can be given elements: values, bytes or words, after its named fields."
Class extend [
    under: superclass fields: names format: format <primitive:#Class_RESHAPE>
    fields: names [ ^self under: nil fields: names format: nil ]
]
Class extend [ sized: size <primitive:#Object_Class_BASICNEW_SIZED> ]
Object extend [
    length <primitive:#Object_BASIC_SIZE>
    get: index <primitive:#Object_BASIC_AT>
    set: index to: value <primitive:#Object_BASIC_AT_PUT>
    readOnly: flag <primitive:#Object_MAKE_READ_ONLY>
    isReadOnly <primitive:#Object_IS_READ_ONLY>
]
class Shaped [ | tag | tag [ ^tag ] tag: x [ tag := x ] ]
class Row : Array [ | a b | ]
| try it sum row |
try := [:block | (block on: Error do: [:error | error messageText]) print].
#(pointer byte word) do: [:format |
    Shaped under: nil fields: #(tag) format: format.
    it := (Shaped sized: 3) tag: format.
    sum := 0.
    1 to: 3000 do: [:i | it set: i \\ it length + 1 to: i \\ 200. sum := sum + (it get: i \\ 3 + 1)].
    {it tag. it length. sum} print.
    try value: [it get: 0].
    try value: [it set: 4 to: 1].
    try value: [it set: 1 to: 256].
    try value: [it set: 1 to: -1]].
Shaped fields: #(other tag).
{it tag. it length. it get: 1} print.
Shaped under: nil fields: #(tag) format: #fixed.
{it tag. it length} print.
try value: [it get: 1].
try value: [Shaped sized: 1].
try value: [Integer sized: 1].
try value: [(String sized: 2) set: 1 to: $a; get: 1].
try value: [(String sized: 2) set: 1 to: 55296].

row := Row new: 2.
try value: [1 to: 3000 do: [:i | i = 2900 ifTrue: [row readOnly: true]. row at: 2 put: i]].
{row at: 2. row isReadOnly. (row readOnly: false) at: 1 put: 5. 3 isReadOnly. row instVarAt: 2} print.
try value: [1 to: 3000 do: [:i | row at: i // 1400 + 1]].
try value: [#symbol readOnly: false]
