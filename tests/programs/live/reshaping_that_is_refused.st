"Each refusal is an error that can be caught, and changes nothing."
Class extend [
    under: superclass fields: names format: format <primitive:#Class_RESHAPE>
    fields: names [ ^self under: nil fields: names format: nil ]
]
Class extend [ rename: name <primitive:#Class_RENAME> ]
class Box [ | a | ]
class Crate : Box [ ]
class Row : Array [ ]
| box |
box := Box new.
{
    [Object fields: #(x)].
    [Collection fields: #(x)].
    [String fields: #(x)].
    [Box under: Crate fields: #(a) format: nil].
    [Box under: Box class fields: #(a) format: nil].
    [Box under: Integer fields: #(a) format: nil].
    [Box class under: Object fields: #() format: nil].
    [Association under: Box fields: #(key value) format: nil].
    [Association under: nil fields: #(key value) format: #pointer].
    [Association fields: #(value key)].
    [Row under: nil fields: #() format: #byte].
    [Box fields: #(x x)].
    [Crate fields: #(a)].
    [Box fields: #(1)].
    [Box fields: ((1 to: 5000) collect: [:each | 'f', each printString])].
    [Box under: nil fields: #() format: #round].
    [Array rename: 'List'].
    [Box rename: 'Chest'. 'renamed']
} do: [:each | (each on: Error do: [:error | error messageText]) print].
{box class name. Box class name. Box instSize. Box superclass} print
