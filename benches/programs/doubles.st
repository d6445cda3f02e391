"Double arithmetic: march rays towards a ring above a floor."

class Scene [
    distanceFromX: x y: y z: z [
        | across ring floor |
        across := (x * x + (z * z)) sqrt - 2.0d.
        ring := (across * across + (y * y)) sqrt - 0.5d.
        floor := y + 1.5d.
        ^ring < floor ifTrue: [ring] ifFalse: [floor]
    ]

    depthThroughX: u y: v [
        | length dx dy dz depth gap |
        length := (u * u + (v * v) + 1.0d) sqrt.
        dx := u / length. dy := v / length. dz := 1.0d / length.
        depth := 0.0d.
        gap := 1.0d.
        [gap > 0.001d and: [depth < 30.0d]] whileTrue: [
            gap := self distanceFromX: dx * depth y: dy * depth + 1.5d z: dz * depth - 5.0d.
            depth := depth + gap].
        ^depth
    ]

    run: side [
        | pixel total |
        pixel := 1.0d / side.
        total := 0.0d.
        1 to: side do: [:row |
            1 to: side do: [:column |
                total := total
                    + (self depthThroughX: column * pixel - 0.5d y: 0.2d - (row * pixel))]].
        ^total floor
    ]
]

| size expected result |
size := 500. expected := 3498318.
(Smalltalk arguments includes: 'small') ifTrue: [size := 70. expected := 67715].
result := Scene new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('doubles ', result printString) print
