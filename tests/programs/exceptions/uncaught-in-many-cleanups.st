"The first error is the one reported, however many cleanups fail after it. no gc-stress"
| descend |
descend := [:n |
    n = 0 ifTrue: [Error signal: 'first'].
    [descend value: n - 1] ensure: [n = 50000 ifTrue: ['outermost' print]. Error signal: 'later']].
descend value: 50000
