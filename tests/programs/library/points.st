"Point, Association, Magnitude and Random."
class Weight : Magnitude [
    | grams |
    initialize: value [ grams := value ]
    grams [ ^grams ]
    < other [ ^grams < other grams ]
]
| random |
({(1 @ 2) + (3 @ 4). (1 @ 2) * 2. 10 - (1 @ 2). (3 @ 4) r. (1 @ 2) = (1 @ 2). (1 @ 2) < (2 @ 2). (0 @ 0) eightNeighbors asSet size}) printNl.
({(Association of: 1 to: 2) key: 3; value: 4; yourself. (1 -> 2) = (1 -> 2). (1 -> 2) = (1 -> 3). (1 -> 9) < (2 -> 0)}) printNl.
((#(5 2 9) collect: [:each | Weight new: each]) sorted collect: #grams) printNl.
({((Weight new: 1) max: (Weight new: 2)) grams. (Weight new: 2) between: (Weight new: 2) and: (Weight new: 3)}) printNl.
({((Random seed: 1) next: 3) = ((Random seed: 1) next: 3). (Random seed: 1) next = (Random seed: 2) next}) printNl.
random := Random seed: 42.
(((1 to: 200) collect: [:each | random between: -1 and: 2]) asSet sorted) printNl.
((random next: 200) allSatisfy: [:each | each >= 0 and: [each < 1]]) printNl.
((random nextInt: 10 ** 40) between: 10 ** 30 and: 10 ** 40) printNl.
(((1 to: 20) shuffledBy: random) in: [:mixed | {mixed isSorted. mixed sorted hasEqualElements: (1 to: 20)}]) printNl.
