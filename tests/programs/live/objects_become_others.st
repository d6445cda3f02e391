"become: reaches variables, fields, blocks and running methods, and code assumes nothing of a new self."
Object extend [
    become: other <primitive:#Object_BECOME>
    becomeForward: other <primitive:#Object_BECOME_FORWARD>
    changeClassTo: class <primitive:#Object_CHANGE_CLASS>
]
class Real [ | n | n: x [ n := x ] twice [ ^n * 2 ] ]
class Proxy [
    doesNotUnderstand: message [
        self become: (Real new n: 21).
        ^self perform: message selector withArguments: message arguments
    ]
]
class Parent [ | a b | last [ ^b ] ]
class Wide : Parent [
    | c |
    fill [ a := 1. b := 2. c := 3 ]
    reader [ ^[c] ]
    writer [ ^[:x | c := x] ]
    size [ ^1 ]
    sumBecoming: other [
        | sum |
        sum := 0.
        1 to: 3000 do: [:i | i = 2500 ifTrue: [self become: other]. sum := sum + self size].
        ^sum
    ]
    readAfterBecoming: other [ self become: other. ^c ]
    superAfterBecoming: other [ self become: other. ^super last ]
]
class Twin [ | x y z | z [ ^z ] ]
| a b holder set hashes reader writer sum try |
try := [:block | (block on: Error do: [:error | error messageText]) print].
sum := 0.
1 to: 40 do: [:i | sum := sum + Proxy new twice].
sum print.

#(#(1 2) #(1 2 3) 'text') do: [:other |
    a := {7. 8}. b := other copy.
    holder := {a. b. [a]}.
    set := IdentitySet new add: a; yourself.
    hashes := {a identityHash. b identityHash}.
    a become: b.
    {a. b. holder first. (holder at: 3) value. set includes: a. set includes: b. hashes = {a identityHash. b identityHash}} print].

a := {1}. b := 'new' copy. holder := {a}. hashes := b identityHash.
a becomeForward: b.
{a == b. holder. a identityHash = hashes} print.

(Wide new sumBecoming: (Array new: 10)) print.
a := {1. 2. 3}. sum := 0.
1 to: 3000 do: [:i | i = 2500 ifTrue: [a become: (String new: 5)]. sum := sum + a size].
sum print.
sum := 0.
{1. 2. 3} in: [:items | 1 to: 3000 do: [:i | i = 10 ifTrue: [items become: Real new]. items isArray ifTrue: [sum := sum + items size]]].
sum print.

a := Wide new fill. reader := a reader. writer := a writer.
3000 timesRepeat: [reader value. writer value: 3].
a changeClassTo: Twin.
writer value: 4.
{a class. a z. reader value} print.
a become: Object new.
try value: reader.
try value: [writer value: 5].
try value: [Wide new readAfterBecoming: (ByteArray new: 100)].
try value: [Wide new superAfterBecoming: Object new].
try value: [Wide new readAfterBecoming: Wide new fill].

{3. nil. 2 ** 80. #symbol. Real. [1]. #(1). 'literal'} do: [:each |
    try value: [Object new become: each]].
try value: [Real new changeClassTo: Twin].
try value: [(WordArray new: 1) changeClassTo: String].
try value: ['abc' copy changeClassTo: Symbol]
