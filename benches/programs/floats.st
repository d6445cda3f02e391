"Float loops: count the bounces of balls thrown in a box."

"Every quantity is a small multiple of 1/64, so single and double precision agree exactly."
class Box [
    bouncesFrom: height speed: speed [
        | x y dx dy bounces |
        x := 0.0. y := height. dx := speed. dy := 0.0.
        bounces := 0.
        1 to: 1000 do: [:step |
            dy := dy - 0.125.
            x := x + (dx * 0.25).
            y := y + (dy * 0.25).
            y < 0.0 ifTrue: [y := 0.0 - y. dy := dy * -1.0. bounces := bounces + 1].
            (x < 0.0 or: [x > 40.0]) ifTrue: [dx := dx * -1.0. bounces := bounces + 1]].
        ^bounces
    ]

    run: balls [
        | total |
        total := 0.
        1 to: balls do: [:i |
            total := total + (self bouncesFrom: i \\ 97 * 0.5 + 1.0 speed: i \\ 31 * 0.25 + 0.5)].
        ^total
    ]
]

| size expected result |
size := 15000. expected := 609278.
(Smalltalk arguments includes: 'small') ifTrue: [size := 180. expected := 7281].
result := Box new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('floats ', result printString) print
