"A group of tests. Each unary method whose name starts with `test` runs on a new instance. `stvm
test` runs them all."
class TestCase [
    | _selector |

    "Runs the tests of this class, or those of all its subclasses too, and answers a TestResult."
    class run [ ^TestResult new runClass: self ]
    class runAll [
        ^self withAllSubclasses inject: TestResult new into: [:result :each | result runClass: each]
    ]

    "The tests, inherited ones first. A class for which `isAbstract` is true runs none."
    class testSelectors [
        ^((self withAllSuperclasses reversed flatCollect: [:each | each selectors])
            select: [:each | (each beginsWith: 'test') and: [each numArgs = 0]]) withoutDuplicates
    ]
    class isAbstract [ ^false ]

    "One test, and its selector."
    class selector: selector [ ^self new _selector: selector ]
    selector [ ^_selector ]

    "Run before and after each test. `tearDown` runs even if the test fails."
    setUp [ ]
    tearDown [ ]

    "Runs the test with no handler, or for a TestResult."
    runCase [ [self setUp; perform: _selector] ensure: [self tearDown] ]
    run [ ^TestResult new runCase: self ]

    "Fails unless a Boolean, or a block's value, is as named."
    assert: condition [ self assert: condition description: 'assertion failed' ]
    assert: condition description: text [ condition value == true ifFalse: [self fail: text] ]
    deny: condition [ self deny: condition description: 'denial failed' ]
    deny: condition description: text [ condition value == false ifFalse: [self fail: text] ]
    should: block [ self assert: block ]
    shouldnt: block [ self deny: block ]

    "Fails unless the actual value, which comes first, compares as named."
    assert: actual equals: expected [
        actual = expected ifFalse: [self _expected: expected printString got: actual]
    ]
    assert: actual identicalTo: expected [
        actual == expected ifFalse: [self _expected: 'the very ', expected printString got: actual]
    ]
    assert: actual closeTo: expected [
        (actual closeTo: expected)
            ifFalse: [self _expected: 'about ', expected printString got: actual]
    ]
    deny: actual equals: unexpected [
        actual = unexpected ifTrue: [self _expected: 'anything else' got: actual]
    ]
    assertEmpty: collection [
        collection isEmpty ifFalse: [self _expected: 'no elements' got: collection]
    ]

    "Fails unless a block signals an exception, which a last block may examine; fails if it does."
    should: block raise: exceptions [ self should: block raise: exceptions withExceptionDo: [] ]
    should: block raise: exceptions withExceptionDo: check [
        | raised |
        raised := [block value. nil] on: exceptions do: [:exception | exception].
        raised == nil
            ifTrue: [self fail: 'expected ', exceptions printString, ', but nothing was raised'].
        check cull: raised
    ]
    shouldnt: block raise: exceptions [
        block on: exceptions do: [:exception | self fail: 'unexpected ', exception printString]
    ]

    "Fails."
    fail [ self fail: 'failed' ]
    fail: text [ TestFailure new signal: text ]

    printOn: stream [ stream << self className << '>>' << _selector ]

    _selector: selector [ _selector := selector ]
    _expected: text got: actual [ self fail: 'expected ', text, ', got ', actual printString ]
]
