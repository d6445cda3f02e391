"Suites, resources, logs and results."
PackageLoader fileInPackage: 'SUnit'.
TestResource subclass: Server [
    setUp [ 'start' displayNl ]
    tearDown [ 'stop' displayNl ]
]
TestCase subclass: Arithmetic [
    | two |
    Arithmetic class >> resources [ ^{Server} ]
    setUp [ two := 2 ]
    testSum [ self assert: two + two equals: 4. self deny: two odd ]
    testZero [ self should: [two / 0] raise: ZeroDivide. self shouldnt: [two / 1] raise: Error ]
    testWrong [ self assert: true. self assert: two > 3 description: 'too small' ]
    testLenient [ self assert: false description: 'goes on' resumable: true. self assert: true ]
]
TestCase subclass: Known [
    expectedFailures [ ^#(#testBroken #testMended) ]
    testBroken [ self assert: false ]
    testMended [ ]
    testWarning [ Warning signal: 'ignored' ]
]
| result |
Arithmetic suite tests printNl.
result := Arithmetic suite run printNl.
{result runCount. result passedCount. result failureCount. result errorCount. result hasPassed} printNl.
(Arithmetic run: #testSum) printNl hasPassed printNl.
Known suite run printNl.
(Known suite logPolicy: (TestVerboseLog on: Transcript); run) hasPassed printNl.
(Arithmetic suite logPolicy: TestLogPolicy null; run) printNl.
