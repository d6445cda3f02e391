"Methods as objects, and code that is compiled while the program runs."
Object subclass: Counter [
    | count |
    add: amount [ <category: 'counting'> <limit: 9 unit: 'items'> | old | old := self count. ^count := old + amount ]
    count [ ^count ifNil: [0] ]
    Counter class >> title [ ^name ]
]
Counter subclass: Tally [ ]
method := Counter >> #add:.
{method. method selector. method methodClass. method numArgs. method methodCategory} printNl.
(method attributeAt: #limit:unit:) arguments printNl.
(Counter sourceCodeAt: #count) printNl.
{Tally title. Tally allSuperclasses. Tally allInstVarNames. Counter subclasses. Tally whichClassIncludesSelector: #count} printNl.
{Counter includesSelector: #count. Tally includesSelector: #count. Tally canUnderstand: #count} printNl.
counter := Tally new.
(Counter compile: 'add: amount [ ^count := self count + (amount * 100) ]') printNl.
{counter add: 1. method valueWithReceiver: counter withArguments: #(1)} printNl.
Counter addSelector: #plus: withMethod: method.
(counter plus: 2) printNl.
(Counter removeSelector: #plus:) printNl.
(counter respondsTo: #plus:) printNl.
(Counter compile: 'broken [ ^1 + ]' ifError: [:file :line :message | line]) printNl.
{Behavior evaluate: '3 + 4'. Behavior evaluate: '| a | a := 2. ^a * a'. Counter evaluate: 'self count' to: counter} printNl.
Counter addClassVarName: 'Shared'.
Counter classPool at: #Shared put: 5.
Tally compile: 'shared [ ^Shared ]'.
counter shared printNl.
Counter addInstVarName: 'label'.
Counter createSetMethod: 'label'; createGetMethod: 'label'.
{(counter label: 'x'; label). counter count. counter instVarAt: 2} printNl.
Counter printHierarchy.
Getopt parse: #('-vx' 'in' '--out=f' 'rest') with: '-v -x: -o|--output:' do: [:option :value | {option. value} printNl].
special := Behavior new superclass: Counter; yourself.
special compile: 'count [ ^super count + 1000 ]'.
plain := Counter new.
plain changeClassTo: special.
{plain count. plain isKindOf: Counter. special new count} printNl
