"A program's own Point, whose `x:y:` starts from `new`."
Object subclass: Point [
    | x y |
    Point class >> x: a y: b [ ^self new x: a y: b ]
    x: a y: b [ x := a * 10. y := b * 10 ]
]
(1 @ 2) printNl.

"No method that gst lacks hides one of these."
Number extend [
    isPrime [ ^'own isPrime' ]
    << count [ ^'own shift' ]
]
7 isPrime printNl.
(1 << 2) printNl.

2.5 timesRepeat: ['again' displayNl].
