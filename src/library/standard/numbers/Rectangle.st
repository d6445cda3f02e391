Point extend [
    "Changes the coordinates."
    x: x [ _x := x ]
    y: y [ _y := y ]

    "The Rectangle from the receiver to a corner, or of a size."
    corner: corner [ ^Rectangle origin: self corner: corner ]
    extent: extent [ ^Rectangle origin: self extent: extent ]

    "The nearest point of a grid; the nearest towards zero."
    grid: grid [ ^(_x roundTo: grid x) @ (_y roundTo: grid y) ]
    truncateTo: quantum [ ^(_x truncateTo: quantum) @ (_y truncateTo: quantum) ]

    "The unit vector at a right angle."
    normal [ ^_y negated @ _x / (self dotProduct: self) sqrt ]

    "The receiver."
    asPoint [ ]
]

"The area between an origin, at its top left, and a corner, which lies just outside it."
class Rectangle [
    | _origin _corner |

    "A rectangle."
    class new [ ^self basicNew origin: 0 @ 0 corner: 0 @ 0 ]
    class origin: origin corner: corner [ ^self basicNew origin: origin corner: corner ]
    class origin: origin extent: extent [ ^self origin: origin corner: origin + extent ]
    class left: left right: right top: top bottom: bottom [ ^self origin: left @ top corner: right @ bottom ]

    "Its edges and its size."
    left [ ^_origin x ]
    top [ ^_origin y ]
    right [ ^_corner x ]
    bottom [ ^_corner y ]
    width [ ^self right - self left ]
    height [ ^self bottom - self top ]
    extent [ ^_corner - _origin ]
    area [ ^self width * self height ]

    "Its corners, its centre and the middles of its edges."
    origin [ ^_origin ]
    corner [ ^_corner ]
    topLeft [ ^_origin ]
    topRight [ ^self right @ self top ]
    bottomLeft [ ^self left @ self bottom ]
    bottomRight [ ^_corner ]
    center [ ^_origin + _corner / 2 ]
    topCenter [ ^self center x @ self top ]
    bottomCenter [ ^self center x @ self bottom ]
    leftCenter [ ^self left @ self center y ]
    rightCenter [ ^self right @ self center y ]

    "Each changes the receiver."
    origin: origin corner: corner [ _origin := origin. _corner := corner ]
    origin: origin extent: extent [ self origin: origin corner: origin + extent ]
    origin: point [ _origin := point ]
    corner: point [ _corner := point ]
    topLeft: point [ _origin := point ]
    bottomRight: point [ _corner := point ]
    topRight: point [ self right: point x; top: point y ]
    bottomLeft: point [ self left: point x; bottom: point y ]
    left: x [ _origin := x @ self top ]
    top: y [ _origin := self left @ y ]
    right: x [ _corner := x @ self bottom ]
    bottom: y [ _corner := self right @ y ]
    width: width [ self right: self left + width ]
    height: height [ self bottom: self top + height ]
    extent: extent [ _corner := _origin + extent ]
    moveBy: offset [ self origin: _origin + offset corner: _corner + offset ]
    moveTo: point [ self moveBy: point - _origin ]

    "Each answers a new rectangle. A margin is a number, a Point or a Rectangle."
    translateBy: offset [ ^Rectangle origin: _origin + offset corner: _corner + offset ]
    scaleBy: factor [ ^Rectangle origin: _origin * factor corner: _corner * factor ]
    rounded [ ^Rectangle origin: _origin rounded corner: _corner rounded ]
    insetOriginBy: near corner: far [ ^Rectangle origin: _origin + near corner: _corner - far ]
    insetBy: margin [
        ^(margin isKindOf: Rectangle)
            ifTrue: [self insetOriginBy: margin origin corner: margin corner]
            ifFalse: [self insetOriginBy: margin corner: margin]
    ]
    expandBy: margin [
        ^self insetBy: ((margin isKindOf: Rectangle) ifTrue: [margin scaleBy: -1] ifFalse: [margin * -1])
    ]
    merge: other [ ^Rectangle origin: (_origin min: other origin) corner: (_corner max: other corner) ]
    translatedToBeWithin: other [ ^self translateBy: (self amountToTranslateWithin: other) ]

    "What two rectangles share, or nil; the parts of the receiver that they do not."
    intersect: other [
        | origin corner |
        origin := _origin max: other origin.
        corner := _corner min: other corner.
        ^origin < corner ifTrue: [Rectangle origin: origin corner: corner] ifFalse: [nil]
    ]
    areasOutside: other [
        | shared |
        shared := (self intersect: other) ifNil: [^Array with: self].
        ^{
            shared left @ self top corner: shared topRight.
            shared bottomLeft corner: shared right @ self bottom.
            shared right @ self top corner: _corner.
            _origin corner: shared left @ self bottom
        } select: [:each | each area > 0]
    ]

    "The offset that brings the receiver's origin to another's."
    amountToTranslateWithin: other [ ^(other containsPoint: _origin) ifTrue: [0 @ 0] ifFalse: [other origin - _origin] ]

    "Tests."
    containsPoint: point [ ^_origin <= point and: [point < _corner] ]
    contains: other [ ^(self containsPoint: other origin) and: [self containsPoint: other corner] ]
    intersects: other [ ^(self intersect: other) notNil ]
    = other [ ^self class == other class and: [_origin = other origin and: [_corner = other corner]] ]
    hash [ ^_origin hash * 31 bitXor: _corner hash ]

    "A copy has its own points."
    postCopy [ self origin: _origin copy corner: _corner copy ]

    "As `1@2 corner: 3@4`."
    printOn: stream [ stream print: _origin; nextPutAll: ' corner: '; print: _corner ]
]
