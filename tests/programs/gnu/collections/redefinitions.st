"A program's method wins over one that only stvm has in a class below."
Array extend [ withIndexDo: block [ ^'Array' ] ]
Collection extend [
    map: block [ ^self collect: block ]
    reversed [ ^'reversed' ]
    trimmed [ ^'trimmed' ]
    withIndexDo: block [ ^'Collection' ]
]
Object extend [ flattened [ ^{self} ] ]
Number extend [ isPrime [ ^'isPrime' ] ]
(#(1 2) asOrderedCollection map: [:each | each + 1]) printNl.
{#(1) reversed. 'a' trimmed. #() withIndexDo: nil. 'a' withIndexDo: nil. #(1) flattened. 7 isPrime} printNl.

"The library does not call back into what a program builds on it."
Point class extend [ x: x y: y [ ^self new x: x; y: y; yourself ] ]
(Point x: 1 y: 2) printNl.
SortedCollection subclass: Descending [
    <shape: #pointer>
    Descending class >> new [ ^self sortBlock: [:a :b | a > b] ]
]
(Descending new add: 1; add: 3; yourself) printNl.
OrderedCollection subclass: Queue [
    <shape: #pointer>
    addLast: object [ ^self add: object ]
]
(Queue new addLast: 1; yourself) printNl.

"Which side is asked, and what is counted."
Object subclass: Anything [ = other [ ^true ] ]
(#(1 2) includes: Anything new) printNl.
({Anything new} includes: 1) printNl.
(#('a' 'a') occurrencesOf: 'a' copy) printNl.
((Dictionary from: {1 -> 'a'}) occurrencesOf: 'a' copy) printNl.

"Nor does it send what gst lacks."
String extend [ padLeftTo: width with: character [ ^'padded' ] ]
(Character value: 200) printNl.
(DateTime year: 987 month: 6 day: 5 hour: 4 minute: 3 second: 2) printNl.
