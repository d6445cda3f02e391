"A copy and its original change apart."
class Passing : TestCase [ testFails [ self fail ] ]
| original copy text |
{OrderedCollection. SortedCollection. LinkedList. Set. IdentitySet. Bag. IdentityBag} do: [:kind |
    original := kind withAll: #(1 2).
    copy := original copy.
    copy add: 3; remove: 1.
    original add: 4.
    {original asArray. copy asArray} print].
{''. {}. OrderedCollection new} do: [:model |
    original := WriteStream on: model.
    copy := (original nextPut: $a; yourself) copy.
    copy nextPut: $b.
    original reset; nextPutAll: 'xy'.
    {original contents. copy contents} printNl].
text := 'ab' copy.
original := text readStream.
copy := original copy.
original contents at: 1 put: $x.
{original next. copy next. text} printNl.
original := TestResult new.
original copy runClass: Passing.
original failureCount print
