"A process that nothing can wake is collected, but not the variables that it shares."
class Resource [
    | name |
    initialize: aName [ name := aName. self addToBeFinalized ]
    finalize [ ('finalised ', name) displayNl ]
    class abandon [ Resource new: 'plain'. (Resource new: 'never') removeToBeFinalized ]
    class hold: name until: semaphore [
        [| held | held := Resource new: name. semaphore wait. held yourself] forkAt: 5
    ]
    class strand [
        | counter |
        [| count | count := {0}. counter := [count := {count first + 1}]. Semaphore new wait] forkAt: 5.
        ^counter
    ]
]

| gate counter |
gate := Semaphore new.
Resource abandon.
Smalltalk garbageCollect.
Resource hold: 'by a live process' until: gate.
Resource hold: 'by a dead process' until: Semaphore new.
counter := Resource strand.
counter value.
Smalltalk garbageCollect; garbageCollect.
counter value printNl.
gate signal.
Smalltalk garbageCollect.
'end' displayNl
