"A program reopens a class of the library, and takes names that only stvm's own classes have."
Object subclass: Point [ | x y | sum [ ^x + y ] ]
(3 @ 4) sum printNl.
Association extend [ swapped [ ^value -> key ] ]
(1 -> 2) swapped printNl.
Object subclass: Text [ size [ ^3 ] ]
Object subclass: Loader [ ]
{Text new size. Loader new. Loader selectors size} printNl.
nil subclass: Proxy [ doesNotUnderstand: message [ ^message selector ] ]
Proxy basicNew anything printNl
