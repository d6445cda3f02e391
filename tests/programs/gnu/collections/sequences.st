"What sequences answer, and of which class."
{#(3 1 2 1). #(3 1 2 1) asOrderedCollection. #(3 1 2 1) asSortedCollection. 1 to: 4. #[3 1 2 1]} do: [:each |
    each printNl.
    each storeString displayNl.
    {each collect: [:x | x * 2]. each select: [:x | x odd]. each reverse. each, #(0)} printNl.
    {each copyFrom: 2 to: 3. each allButFirst. each copyWith: 5. each copyWithout: 1} printNl.
    {each sorted: [:a :b | a > b]. each atAll: #(4 1). each copyUpToLast: 1. each copyAfter: 1} printNl.
    {each indexOf: 2. each indexOfLast: 1 ifAbsent: [0]. each indexOfSubCollection: #(1 2). each keys} printNl.
    (each with: #(1 1 1 1) collect: [:a :b | a + b]) printNl].
(#(1 2) asOrderedCollection gather: [:x | {x. x}]) printNl.

(#(1 2 1 2 3) copyReplaceAll: #(1 2) with: #(9)) printNl.
(#(1 2 3) copyReplaceFrom: 2 to: 1 with: #(7 8)) printNl.
(#(1 2 3) copyReplaceFrom: 1 to: 2 withObject: 0) printNl.
(#(#(1) #(2 3)) join: #(0)) printNl.
(#(1 2) with: #(3 4)) printNl.
{Array new. Array new: 2 withAll: 7. ByteArray new: 2} printNl.
{1 to: 0. 1 to: 3. 1 to: 10 by: 4. 9 to: 1 by: -1. Interval withAll: #(2 4 6)} printNl.
((0 to: 1 by: 0.25) collect: [:x | x]) printNl.

list := OrderedCollection new.
list add: 2; addFirst: 1; addAllLast: #(5 6); addAll: #(3 4) after: 2; add: 0 beforeIndex: 1.
list printNl.
{list removeAtIndex: 2. list removeAtIndex: 5. list removeFirst. list removeLast. list} printNl.
list copy add: 9.
list printNl.

#(1 1 2 2 2 1) asRunArray objectsAndRunLengthsDo: [:each :length | (each -> length) printNl].
view := MappedCollection collection: #(5 6 7) copy map: #(3 1).
view at: 1 put: 0.
{view. view domain} printNl.
#(1 2) inspect.
