"OrderedCollection, LinkedList and SortedCollection."
class Stack : OrderedCollection [
    | size items |
    initialize [ items := #mine ]
    items [ ^items ]
]
| list |
{OrderedCollection. LinkedList. Stack} do: [:kind |
    list := kind new.
    {list isEmpty. list add: 2. list addFirst: 1. list addLast: 3. list addAll: #(4 5 6). list size} print.
    {list removeFirst. list removeLast. list remove: 3. list remove: 9 ifAbsent: [0]. list at: 2 put: 7. list at: 3} print.
    list copy removeAll.
    (list addAll: list; removeAllSuchThat: [:x | x = 7]; yourself) print].
list items printNl.
list := OrderedCollection withAll: #(1 2 3).
(list add: 9 beforeIndex: 2; add: 8 after: 3; removeAt: 3; addAllFirst: #(5 6); yourself) printNl.
({list removeFirst: 2. list removeLast: 2}) printNl.
[list at: 3] on: Error do: [:error | error print].
[list at: 0 put: 1] on: Error do: [:error | error print].
[list remove: 'x'] on: Error do: [:error | error print].
[LinkedList new removeFirst] on: Error do: [:error | error print].
[OrderedCollection new removeLast] on: Error do: [:error | error print].
list := SortedCollection sortBlock: [:a :b | a size > b size].
(list addAll: #('a' 'ccc' 'b' 'dd'); yourself) printNl.
({list removeFirst. list last. list collect: #size. list copyWith: 'eee'}) printNl.
(list sortBlock: [:a :b | a <= b]) printNl.
[list at: 1 put: 'z'] on: Error do: [:error | error print].
