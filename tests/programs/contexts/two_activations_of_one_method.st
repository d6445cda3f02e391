"When its method is on the stack twice, a block belongs to the activation that made it."
class Echo [
    assign: errand level: level [
        | mark |
        level = 1 ifTrue: [self again: [mark := 'set']] ifFalse: [errand value].
        {level. mark} print
    ]
    again: errand [ self assign: errand level: 2 ]
    leave: errand level: level [
        level = 4 ifTrue: [errand value].
        (self leave: (level = 2 ifTrue: [[^'from 2']] ifFalse: [errand]) level: level + 1) print.
        ^'end of ', level
    ]
]
Echo new assign: nil level: 1.
(Echo new leave: nil level: 1) print
