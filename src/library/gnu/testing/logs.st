"A test tells a TestLogPolicy what happens."
class TestCase [
    | _logPolicy |

    "The log, by default a TestCondensedLog on the Transcript."
    logPolicy [ ^_logPolicy ifNil: [_logPolicy := self defaultLogPolicy] ]
    logPolicy: log [ _logPolicy := log ]
    defaultLogPolicy [ ^self isLogging ifTrue: [self defaultLogPolicyClass on: self failureLog] ifFalse: [TestLogPolicy null] ]
    defaultLogPolicyClass [ ^TestCondensedLog ]
    failureLog [ ^Transcript ]
    isLogging [ ^true ]

    run: result [ self logPolicy startTestCase: self. [result runCase: self] ensure: [self logPolicy flush] ]
    logSuccess [ self logPolicy logSuccess ]
    logFailure: text [ self logPolicy logFailure: (text isString ifTrue: [text] ifFalse: ['']) ]
    logError: exception [ self logPolicy logError: exception ]
]

TestSuite extend [
    "Gives every test this log."
    logPolicy: log [ self tests do: [:each | each logPolicy: log] ]
    isLogging [ ^true ]
]

TestResult extend [
    "As `3 run, 2 passes, 1 failures`."
    printOn: stream [
        stream print: self runCount; nextPutAll: ' run'.
        {self expectedPassCount. self expectedDefectCount. self unexpectedPassCount. self unexpectedFailureCount. self unexpectedErrorCount}
            with: #(' passes' ' expected failures' ' unexpected passes' ' failures' ' errors')
            do: [:count :words | count > 0 ifTrue: [stream nextPutAll: ', '; print: count; nextPutAll: words]]
    ]
]

"Where tests report as they run. This class itself writes nothing."
class TestLogPolicy [
    | _logDevice _testCase |

    "A log that writes nothing, or one for a stream."
    class null [ ^TestLogPolicy on: nil ]
    class on: stream [ ^self new initialize: stream ]
    initialize: stream [ _logDevice := stream ]
    logDevice [ ^_logDevice ]

    "The test that is running. `flush` is sent when it has ended."
    testCase [ ^_testCase ]
    startTestCase: test [ _testCase := test ]
    flush [ ]

    "Told of each assertion, and of an error."
    logSuccess [ ]
    logFailure: text [ ]
    logError: exception [ ]
]

"A log with a line for each test, and a dot there for each assertion that holds."
class TestVerboseLog : TestLogPolicy [
    | _isInLine |

    startTestCase: test [ super startTestCase: test. self _startLine ]
    flush [ _isInLine == true ifTrue: [_logDevice nl]. _isInLine := false ]
    logSuccess [ _logDevice nextPut: $.. _isInLine := true ]
    logFailure: text [ self _writeLine: 'FAILURE: ', text ]
    logError: exception [
        Transcript showCr: exception messageText displayString.
        exception signalingContext ifNotNil: [:context | context backtrace].
        self _writeLine: 'ERROR'
    ]

    _startLine [ _logDevice print: _testCase; nextPut: $ . _isInLine := true ]
    _writeLine: text [
        _isInLine == true ifTrue: [_logDevice nl].
        _isInLine := false.
        _logDevice nextPutAll: text; nl
    ]
]

"A TestVerboseLog that says nothing of a test until it goes wrong."
class TestCondensedLog : TestVerboseLog [
    "_unwritten counts the dots that are held back, and is nil once the test has gone wrong."
    | _unwritten |

    initialize: stream [ super initialize: stream. _unwritten := 0 ]
    startTestCase: test [ _testCase := test. _unwritten := 0 ]
    logSuccess [ _unwritten == nil ifTrue: [super logSuccess] ifFalse: [_unwritten := _unwritten + 1] ]

    _writeLine: text [
        | count |
        _testCase ifNil: [^self].
        count := _unwritten.
        _unwritten := nil.
        count ifNotNil: [self _startLine. count timesRepeat: [self logSuccess]].
        super _writeLine: text
    ]
]

"A log with a line for each failure."
class TestFailureLog : TestLogPolicy [
    logFailure: text [ _logDevice print: _testCase; nextPutAll: ': '; nextPutAll: text; nl ]
]
