"An entry that is there throughout is visited once, whatever is added and removed meanwhile. no gc-stress"
| random trial set seen map bag list |
random := Random seed: 7.
trial := [:all :add :remove :enumerate |
    | next present kept visits change |
    next := random nextInt: 120.
    1 to: next do: add.
    present := (1 to: next) asOrderedCollection.
    kept := present asSet.
    change := [
        (random nextInt: 12) - 1 timesRepeat: [
            (present notEmpty and: [(random nextInt: 10) > 4])
                ifTrue: [kept remove: (remove value: (present removeAt: (random nextInt: present size))) ifAbsent: []]
                ifFalse: [next < 400 ifTrue: [add value: (present add: (next := next + 1))]]]].
    visits := Bag new.
    enumerate value: [:each |
        (present includes: each) ifFalse: [Error signal: 'a removed entry was visited'].
        visits add: each.
        visits size = 2 ifTrue: [
            | inner |
            inner := Bag new.
            enumerate value: [:other | inner add: other. inner size < 4 ifTrue: change].
            (kept allSatisfy: [:other | (inner occurrencesOf: other) = 1]) ifFalse: [Error signal: 'inner']].
        change value].
    (visits includesAll: kept) and: [visits size = visits asSet size and: [all size = present size]]].
{Set. IdentitySet. Bag. IdentityBag. LinkedList} do: [:kind |
    ((1 to: 8) allSatisfy: [:round |
        | all |
        all := kind new.
        trial valueWithArguments: {all. [:x | all add: x]. [:x | all remove: x]. [:block | all do: block]}]) print].
{[:all :block | all keysDo: block]. [:all :block | all do: block].
    [:all :block | all keysAndValuesDo: [:key :value | block value: key]].
    [:all :block | all associationsDo: [:each | block value: each key]].
    [:all :block | all collect: block]} do: [:enumerate |
    ((1 to: 8) allSatisfy: [:round |
        | all |
        all := Dictionary new.
        trial valueWithArguments: {all. [:x | all at: x put: x]. [:x | all removeKey: x]. [:block | enumerate value: all value: block]}]) print].

set := Set with: 1.
set do: [:each | each < 20 ifTrue: [set add: each + 1]].
set size print.
map := {1 -> $a. 2 -> $b. 3 -> $c} asDictionary.
map keysDo: [:key | map at: key + 10 put: (map removeKey: key)].
map printNl.
{Set. Bag. LinkedList} do: [:kind |
    list := kind withAll: #(1 2 3).
    seen := OrderedCollection new.
    list do: [:each | seen add: each. list removeAll; addAll: #(7 8 9)].
    {seen. list} printNl]
