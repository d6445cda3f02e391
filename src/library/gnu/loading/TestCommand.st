"Private: what `stvm test` does with SUnit."
class TestCommand [
    | _run _failed _errors |

    "Test files count on SUnit being loaded, as it is under gst-sunit."
    class prepare [ (Smalltalk at: #PackageLoader) fileInPackage: 'SUnit' ]
    class runAll [ ^self basicNew _runAll ]

    runCount [ ^_run ]
    hasPassed [ ^_failed + _errors = 0 ]

    _runAll [
        _run := _failed := _errors := 0.
        (Smalltalk at: #TestCase) allSubclasses do: [:each |
            (each _isLibrary or: [each isAbstract]) ifFalse: [self _count: each buildSuiteFromSelectors run]].
        Transcript
            nextPutAll: _run printString, ' run, ', (_run - _failed - _errors) printString, ' passed, ';
            nextPutAll: _failed printString, ' failed, ', _errors printString, ' errors';
            cr
    ]
    _count: result [
        result failures do: [:test | Transcript nextPutAll: 'FAIL ', test printString; cr].
        result errors do: [:test | Transcript nextPutAll: 'ERROR ', test printString; cr].
        _run := _run + result runCount.
        _failed := _failed + result failureCount.
        _errors := _errors + result errorCount
    ]
]
