"Collections of one size hash by their elements, however large and wherever they differ. no gc-stress"
class ByKey : Association [ = other [ ^self key = other key ] hash [ ^self key hash ] ]
| makers dense |
makers := {[:all | all]. #asSet. #asBag. #asOrderedCollection. [:all | (all withIndexCollect: [:x :i | i -> x]) asDictionary]}.
{[:key | key]. [:key | {key}]. [:key | 1 -> key]. [:key | {{key}}]. [:key | Dictionary with: 1 -> key]} do: [:wrap |
    (makers collect: [:make |
        | hashOf |
        hashOf := [:last | (wrap value: (make value: ((1 to: 99) asArray copyWith: last))) hash].
        ((101 to: 120) collect: hashOf) asSet size = 20 and: [(hashOf value: 7) = (hashOf value: 7.0)]]) print].
({(1 to: 100) asSet} hash = {(100 to: 1 by: -1) asSet} hash) print.
({ByKey key: 1 value: 2} hash = {ByKey key: 1 value: 3} hash) print.
dense := Array new: 200.
(dense atAllPut: dense) hash isInteger print.
{{1 to: 10 ** 12} hash = {1 to: 10 ** 12} hash. (1 to: 5 by: 3) hash = (1.0 to: 4 by: 3) hash. (1 to: 0) hash = (5 to: 2) hash} print
