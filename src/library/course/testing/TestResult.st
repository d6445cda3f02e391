"The outcome of running tests."
class TestResult [
    | _runCount _failures _errors |

    initialize [
        _runCount := 0.
        _failures := OrderedCollection new.
        _errors := OrderedCollection new
    ]

    "Runs more tests."
    runClass: aClass [
        aClass isAbstract
            ifFalse: [aClass testSelectors do: [:each | self runCase: (aClass selector: each)]]
    ]
    runCase: test [
        "Only a test's first fault is kept: tearDown may fail because of it."
        | isFaulty |
        isFaulty := false.
        _runCount := _runCount + 1.
        [test runCase] on: Exception do: [:exception |
            (exception isKindOf: Notification) ifTrue: [exception pass].
            isFaulty ifFalse: [isFaulty := true. self _note: exception in: test]]
    ]

    "A line for each failed assertion, and for each other exception, with its position."
    failures [ ^_failures ]
    errors [ ^_errors ]

    "The totals."
    runCount [ ^_runCount ]
    passedCount [ ^_runCount - _failures size - _errors size ]
    failureCount [ ^_failures size ]
    errorCount [ ^_errors size ]
    hasPassed [ ^self passedCount = _runCount ]

    "Writes every fault, then the totals."
    report [ _failures, _errors do: [:line | line print]. self print ]
    asString [ ^self printString ]
    printOn: stream [
        stream << _runCount << ' run, ' << self passedCount << ' passed, '.
        stream << _failures size << ' failed, ' << _errors size << ' errors'
    ]

    postCopy [ _failures := _failures copy. _errors := _errors copy ]

    _note: exception in: test [
        "The handler runs on top of the signal, so the nearest frame of the program is where it
        happened."
        | context place |
        context := thisContext.
        [context notNil and: [context isLibrary]] whileTrue: [context := context sender].
        place := (context ifNil: [''] ifNotNil: [context position, ': ']), test className, '>>', test selector.
        (exception isKindOf: TestFailure)
            ifTrue: [_failures add: place, ' failed: ', exception description]
            ifFalse: [_errors add: place, ' raised ', exception className, ': ', exception description]
    ]
]
