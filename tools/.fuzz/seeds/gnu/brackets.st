#!/usr/bin/gst -f
Namespace current: Shapes [
Base subclass: Circle [
    | radius | <comment: 'rönd'> <shape: #pointer>
    Count := 0.
    Circle class [ | made | made [ ^made ] ]
    Circle class >> radius: r [ <category: 'making'> ^self new setRadius: r ]
    setRadius: r [ | old | old := radius. radius _ r. Count := Count + 1. ^old ]
    + other [ ^{radius. a. ##(2 sqrt)} collect: [:x | | y | x - -1.5e3] ]
    sin: x [ <cCall: 'sin' returning: #double args: #(#double)> ]
]
]
Shapes.Circle class extend [ unit [ ^super new; yourself ] ]
Shapes.Circle >> area [ ^thisContext parentContext ]
Eval [ | c | c := Shapes::Circle radius: 1.25s2. | d | Shapes.Last := c ]
| x | x := #(1 $a $<10> #b c: 'd' (nil) #[1 2] 16r1F 2d-3 1q ##(3) #{Shapes.Circle}) size
'no period' printNl. $é ‘x’
