"A set operation keeps the receiver's keys, its way of comparing and its order."
| a b one other down |
a := {#x -> 1. #y -> 2. #z -> 2} asDictionary.
b := {#x -> 1. #y -> 3} asDictionary.
{a union: b. a intersection: b. a difference: b. a withoutDuplicates} printNl.
{a intersection: {#y -> 2. #y -> 3}. a difference: {#y -> 2}. a intersection: #(2). a difference: #(2)} printNl.
{(a union: a) = a. (a intersection: a) = a. a difference: a. (a difference: #()) = a. a size} printNl.
one := 'k' copy.
other := 'k' copy.
{IdentitySet. IdentityBag. Set. Bag. Array} do: [:kind |
    a := kind with: one.
    b := kind with: other.
    ({a union: b. a intersection: b. a difference: b. a copyWithout: other. a copyWithoutAll: {other}.
        (a, b) withoutDuplicates. a intersection: {other. one}} collect: [:each | each class == kind ifTrue: [each size]]) print].
a := IdentityDictionary with: one -> 1.
b := IdentityDictionary with: other -> 1.
{(a union: b) size. (a intersection: b) size. (a difference: b) size. (a difference: {other -> 1}) size. (a union: b) class} print.
down := #(1 5 3) asSortedCollection: [:x :y | x > y].
({down union: #(4 5). down intersection: #(1 5). down difference: #(3). down first: 2} collect: [:each | each add: 2; asArray]) print.
{'abc' union: #($c $d). #abc union: 'cd' asSet. 'abc' copyReplaceFrom: 2 to: 2 with: #($x $y). (1 to: 3) union: #(3 4)} printNl
