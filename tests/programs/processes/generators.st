class Tree [
    class walk: depth into: generator [
        depth = 0 ifTrue: [^self].
        self walk: depth - 1 into: generator.
        generator yield: depth.
        self walk: depth - 1 into: generator
    ]
    class numbersAbove: source except: prime [
        ^Generator on: [:out | source do: [:each | each \\ prime = 0 ifFalse: [out yield: each]]]
    ]
]

| g primes p |
g := Generator on: [:out | 'started' displayNl. out yield: 1; yield: nil. 'ended' displayNl].
'made' displayNl.
{g peek. g next. g atEnd. g next. g atEnd. g next} printNl.
(Generator on: [:out | Tree walk: 3 into: out]) upToEnd printNl.
(Generator on: #(1 2 3) do: [:out :each | out yield: each * each]) upToEnd printNl.

g := Generator inject: 2 into: [:n | n + 1].
primes := OrderedCollection new.
15 timesRepeat: [g := Tree numbersAbove: g except: (primes add: g next)].
primes printNl.

"An inner generator's block may yield for an outer one."
(Generator on: [:outer |
    (Generator on: [:inner | outer yield: #a. inner yield: #b. outer yield: #c]) do: [:each | outer yield: each]])
        upToEnd printNl.

g := Generator on: [:out | out yield: (Warning new signal: 'first'). [out yield: 1 / 0] ensure: ['left' displayNl]].
([g next] on: Warning do: [:e | e resume: e messageText size]) printNl.
([g next] on: ZeroDivide do: [:e | e return: #caught]) printNl.
g atEnd printNl.
([g yield: 1] on: Error do: [:e | e messageText]) displayNl.
g := Generator on: [:out | out next].
([g next] on: Error do: [:e | e messageText]) displayNl.

p := [[(Generator on: [:out | [Semaphore new wait] ensure: ['generator' displayNl]]) next]
    ensure: ['reader' displayNl]] forkAt: 5.
p terminate.
p isTerminated printNl
