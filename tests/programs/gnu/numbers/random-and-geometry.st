"A seed gives gst's sequence."
| random box |
random := Random seed: 42.
3 timesRepeat: [random next printNl].
5 timesRepeat: [(random between: -5 and: 1000) printNl].
700 timesRepeat: [random next].
(random nextLimit: 4000000000) printNl.

{(3 @ 4) + 1. (3 @ 4) * (2 @ 0.5). (3 @ 4) / 2. (3 @ 4) normal. 3 @ 4 dist: 0 @ 0. 163 @ 240 grid: 50 @ 50. (1 @ 2) storeString}
    do: [:each | each printNl].
box := 1 @ 2 corner: 6 @ 8.
{box center. box area. box insetBy: 1. box expandBy: 1 @ 2. box merge: (0 @ 5 extent: 9 @ 1). box intersect: (7 @ 7 corner: 9 @ 9).
 box containsPoint: 6 @ 8. box copy moveTo: 0 @ 0. box storeString}
    do: [:each | each printNl].
((box areasOutside: (2 @ 3 corner: 4 @ 9)) asSortedCollection: [:a :b | a area < b area]) do: [:each | each printNl].
