"A program reopens a class of the library, and takes names that only stvm's own classes have."
Object subclass: Point [ | x y | sum [ ^x + y ] ]
(3 @ 4) sum printNl.
Association extend [ swapped [ ^value -> key ] ]
(1 -> 2) swapped printNl.
Object subclass: Text [ size [ ^3 ] ]
Object subclass: Loader [ ]
{Text new size. Loader new. Loader selectors size} printNl.
nil subclass: Proxy [ doesNotUnderstand: message [ ^message selector ] ]
Proxy basicNew anything printNl.
Bag extend [ most [ ^contents keyAtValue: (contents inject: 0 into: [:a :b | a max: b]) ] ]
Set extend [ tallied [ ^tally ] ]
OrderedCollection extend [ ends [ ^{self basicAt: firstIndex. self basicAt: lastIndex. lastIndex - firstIndex} ] ]
{#(1 2 2) asBag most. #(1 2 2) asSet tallied. (#(4 5 6) asOrderedCollection addFirst: 3; yourself) ends} printNl.
ReadStream subclass: Doubled [ initCollection: items limit: size [ super initCollection: items, items limit: size * 2 ] ]
(Doubled on: 'ab') upToEnd printNl.
rows := #('..' '..').
(rows at: 1) at: 2 put: $#.
rows printNl
