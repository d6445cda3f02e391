Point extend [
    "The point `0 @ 0`, or another. Neither sends the other, since programs redefine both."
    class new [ ^self basicNew x: 0 y: 0 ]
    class x: x y: y [ ^self basicNew x: x y: y ]

    "Changes both coordinates."
    x: x y: y [ _x := x. _y := y ]

    "Geometry."
    dist: other [ ^((_x - other x) squared + (_y - other y) squared) sqrt ]
    arcTan [ ^_y arcTan: _x ]
    transpose [ ^_y @ _x ]
    truncatedGrid: grid [ ^(_x truncateTo: grid x) @ (_y truncateTo: grid y) ]
    asRectangle [ ^self corner: self copy ]

    "As code."
    storeOn: stream [ stream nextPut: $(; store: _x; nextPutAll: ' @ '; store: _y; nextPut: $) ]

    _with: other do: block [
        | point |
        point := other asPoint.
        ^(block value: _x value: point x) @ (block value: _y value: point y)
    ]
]

Rectangle extend [
    "A rectangle with these edges; changes the receiver's."
    class left: left top: top right: right bottom: bottom [ ^self origin: left @ top corner: right @ bottom ]
    left: left top: top right: right bottom: bottom [ self origin: left @ top corner: right @ bottom ]

    "The coordinates of the centre."
    xCenter [ ^self center x ]
    yCenter [ ^self center y ]

    "The same area, with its origin at its top left."
    normalized [ ^Rectangle origin: (_origin min: _corner) corner: (_origin max: _corner) ]

    "As code."
    storeOn: stream [
        stream nextPutAll: '(Rectangle origin: '; store: _origin; nextPutAll: ' corner: '; store: _corner; nextPut: $)
    ]
]
