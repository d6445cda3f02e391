"Set, Dictionary, Bag and their identity variants."
class Colliding [
    | id |
    initialize: value [ id := value ]
    id [ ^id ]
    = other [ ^id = other id ]
    hash [ ^-7 ]
]
| set map bag |
set := Set withAll: {1. 1.0. 'a'. 'a' copy. nil. 3 @ 4. 3 @ 4. {1}. {1}}.
set printNl.
({set includes: nil. set includes: 2. set remove: #a. set size. set like: 1.0d}) printNl.
({#(1 2) asSet = #(2 1) asSet. #(1 2) asSet hash = #(2 1) asSet hash. #(1 2) asSet = #(1 3) asSet}) printNl.
({#(1 2) asSet | #(3). #(1 2) asSet & #(2). #(1 2) asSet - #(2). #(1 2 3) asSet collect: #odd}) printNl.
set := Set withAll: ((1 to: 20) collect: [:id | Colliding new: id]).
set do: [:each | each id > 2 ifTrue: [set remove: each]].
({set size. set includes: (Colliding new: 2). set includes: (Colliding new: 3)}) printNl.
((IdentitySet withAll: {'a'. 'a' copy. #a. #a. 2 ** 70. 2 ** 70}) size) printNl.
map := Dictionary newFrom: {'one' -> 1. 'two' -> 2}.
map print.
({map at: 'one'. map at: 'six' ifAbsent: [0]. map at: 'two' ifPresent: [:x | x * 2]. map at: nil put: 3. map at: 'one' ifAbsentPut: [9]}) printNl.
({map keys. map values. map associations. map includesKey: nil. map includes: 2. map keyAtValue: 2. map sum}) printNl.
({map removeKey: nil. map removeKey: nil ifAbsent: [0]. map at: 'one' update: #negated. map at: 'new' update: #negated initial: 5}) printNl.
({map collect: #squared. map select: #even. map copy = map. (map, {'two' -> 0}) = map}) printNl.
map copy removeAll; at: 1 put: 1.
(map keysAndValuesRemove: [:key :value | value < 0]; yourself) printNl.
[map at: 'six'] on: Error do: [:error | error print].
([map removeKey: 6] on: KeyNotFound do: [:error | error key]) printNl.
(IdentityDictionary new at: 'k' copy put: 1; at: 'k' copy put: 2; at: Array put: 3; at: Array put: 4; values) printNl.
bag := 'banana' asBag.
({bag size. bag occurrencesOf: $a. bag remove: $b. bag includes: $b. bag sortedCounts. bag = 'nnaaa' asBag}) printNl.
((IdentityBag withAll: {'a' copy. 'a' copy}) sortedCounts size) printNl.
