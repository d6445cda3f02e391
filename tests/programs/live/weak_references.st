"The collector sets to nil the elements that nothing else holds."
Object extend [
    beWeak <primitive:#Object_MAKE_WEAK>
    isWeak <primitive:#Object_IS_WEAK>
    collect <primitive:#SystemDictionary_COLLECT>
    become: other <primitive:#Object_BECOME>
]
Class extend [
    under: superclass fields: names format: format <primitive:#Class_RESHAPE>
    fields: names [ ^self under: nil fields: names format: nil ]
]
class Weak : Array [
    | strong |
    strong [ ^strong ] strong: x [ strong := x ]
    class survives [
        | held weak |
        held := Object new.
        weak := {held} beWeak.
        nil collect.
        ^weak first notNil
    ]
]
| kept weak large other all |
kept := 'kept' copy.
weak := (Weak new: 6) beWeak.
weak strong: 'field' copy.
weak at: 1 put: kept; at: 2 put: 'lost' copy; at: 3 put: 3; at: 4 put: 2 ** 80; at: 5 put: #symbol; at: 6 put: (Array new: 1000).
nil collect.
{weak asArray. weak strong. weak isWeak. weak copy isWeak} print.

Weak fields: #(more strong).
kept := nil.
nil collect.
{weak first. weak strong. weak isWeak} print.

large := (Array new: 300) beWeak.
kept := (1 to: 300) collect: [:i | | each | each := large at: i put: {i}. i even ifTrue: [each]].
nil collect.
(large count: [:each | each notNil]) print.

weak := {nil} beWeak. other := {nil}.
weak become: other.
weak at: 1 put: 'strong' copy. other at: 1 put: 'weak' copy.
nil collect.
{weak. other} print.

all := true.
20 timesRepeat: [all := all & Weak survives].
all print.
(['abc' copy beWeak] on: Error do: [:error | error messageText]) print
