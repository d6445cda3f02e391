"Instances, running methods and existing blocks keep their fields, by name."
Class extend [
    under: superclass fields: names format: format <primitive:#Class_RESHAPE>
    fields: names [ ^self under: nil fields: names format: nil ]
]
Class extend [
    instVarAt: index <primitive:#Object_INST_VAR_AT>
    instVarAt: index put: value <primitive:#Object_INST_VAR_AT_PUT>
]
class Box [
    | a b |
    a [ ^a ] a: x [ a := x ] b [ ^b ] b: x [ b := x ]
    kind [ ^#box ]
]
class Crate : Box [
    | c |
    c [ ^c ] c: x [ c := x ]
    reader [ ^[{a. b. c}] ]
    kind [ ^{super kind. c} ]
    count: limit [
        1 to: limit do: [:i |
            i = 2500 ifTrue: [Box fields: #(z b y a)].
            a := a + 1. c := c + b].
        ^{a. b. c}
    ]
    moveTo: superclass [ Crate under: superclass fields: #(c) format: nil. ^self kind ]
]
class Sack [ | b s | kind [ ^#sack ] ]
class Unused [ | p | p [ ^p ] p: x [ p := x ] ]
| crate reader set hash |
crate := Crate new a: 0; b: 2; c: 0; yourself.
reader := crate reader.
set := IdentitySet new add: crate; yourself.
hash := crate identityHash.
(crate count: 3000) print.
reader value print.
Crate instSize print.
((1 to: 5) collect: [:each | crate instVarAt: each]) print.
{set includes: crate. crate identityHash = hash} print.

"A field that has gone reads as nil, until there is one of its name again."
Box fields: #(b).
crate a: 5.
{crate a. Crate instSize. reader value} print.
Box fields: #(a b).
crate a: 6.
reader value print.

(crate moveTo: Sack) print.
{Crate superclass. Crate class superclass. reader value. crate isKindOf: Box} print.

Unused fields: #(o p q).
((Unused new p: 1) instVarAt: 2) print.

"Class objects have fields too."
Sack class fields: #(count).
Crate instVarAt: 1 put: 9.
Sack class fields: #(first count).
{Crate instVarAt: 2. Sack instVarAt: 2. crate class == Crate. Crate new class name} print.

"A class of the library gains a field, before one of its subclasses is loaded."
set := #(1 2) asSet.
set class superclass fields: set class superclass allInstVarNames, #(extra).
{set includes: 2. (Dictionary new at: 1 put: 2; yourself) at: 1. (Bag new add: 3; yourself) size} print
