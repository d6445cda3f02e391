"Searching and removing in a large collection answer as a linear search does. no gc-stress"
class Job [
    | id rank |
    id: a rank: b [ id := a. rank := b ]
    id [ ^id ]
    rank [ ^rank ]
    = other [ ^(other isKindOf: Job) and: [id = other id] ]
]
class Logged : OrderedCollection [ remove: object [ Log add: object. ^super remove: object ] ]
| random agrees numbers ranks sorted jobs |
random := Random seed: 3.
numbers := (1 to: 150) collect: [:each | random nextInt: 100].
agrees := [:all :probes |
    probes allSatisfy: [:each |
        | before index |
        before := all asArray.
        index := before indexOf: each.
        (all indexOf: each) = index and: [(all includes: each) = (index > 0) and: [
            all remove: each ifAbsent: [].
            all asArray = (index = 0 ifTrue: [before] ifFalse: [before copyReplaceFrom: index to: index with: #()])]]]].
({[:a :b | a <= b]. [:a :b | a > b]. [:a :b | a \\ 7 < (b \\ 7)]. [:a :b | true]} collect: [:order |
    sorted := numbers asSortedCollection: order.
    (agrees value: sorted value: {nil. 'a'. 3 @ 4. Job. 50.0. 2.5}, (0 to: 40))
        and: [sorted addAll: #(1 1 2 500); removeFirst; removeLast. agrees value: sorted value: #(1 1 1 2 500)]]) print.
ranks := (1 to: 100) asArray.
sorted := (1 to: 100) asSortedCollection: [:a :b | (ranks at: a) <= (ranks at: b)].
ranks shuffleBy: random.
(agrees value: sorted value: (0 to: 101)) print.
sorted := (numbers collect: #printString) asSortedCollection.
(agrees value: sorted value: {3. nil. #'50'}, ((1 to: 40) collect: #printString)) print.
jobs := numbers collect: [:each | Job new id: each rank: (random nextInt: 9)].
sorted := jobs asSortedCollection: [:a :b | a rank <= b rank].
(agrees value: sorted value: {3}, ((1 to: 40) collect: [:each | Job new id: each rank: 5])) print.
sorted := (1 to: 100) asSortedCollection.
sorted includes: 1.
sorted copy removeFirst; add: 200.
{sorted includes: 1. sorted includes: 200. sorted removeAllSuchThat: #odd; includes: 1} print.

"A failed comparison leaves the collection as it was."
sorted := (1 to: 2100) asSortedCollection.
[sorted add: nil] on: Error do: ['refused' print].
[sorted sortBlock: [:a :b | a foo]] on: Error do: ['refused' print].
{sorted add: 0; size. sorted first. sorted isSorted} print.

{numbers. numbers collect: [:each | each @ 1]. jobs} do: [:elements |
    ({OrderedCollection. LinkedList} collect: [:kind |
        | doomed fast slow |
        doomed := (elements last: 90) reversed, {#missing}, (elements first: 9).
        fast := kind withAll: elements.
        slow := kind withAll: elements.
        [doomed do: [:each | slow remove: each]] on: NotFound do: [].
        ([fast removeAll: doomed] on: NotFound do: [fast = slow]) and: [fast removeAll: fast; isEmpty]]) print.
    {elements includesAll: elements reversed. elements includesAll: elements, #(0).
        elements includesAny: (-50 to: 0). elements includesAny: (-50 to: 0), {elements last copy}} print].
Smalltalk at: #Log put: OrderedCollection new.
(Logged withAll: numbers) removeAll: numbers reversed.
Log size print
