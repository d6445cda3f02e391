"A test: one method whose name starts with `test`, which runs on an instance of its own."
class TestCase [
    | _testSelector |

    "The test of a selector; its result; the test, run with no handler."
    class selector: selector [ ^self new setTestSelector: selector ]
    class run: selector [ ^(self selector: selector) run ]
    class debug: selector [ ^(self selector: selector) debug ]

    "The selectors of the tests, in order: the class's own, or the inherited ones too."
    class testSelectors [ ^self _testsAmong: self selectors ]
    class allTestSelectors [ ^self _testsAmong: self allSelectors ]

    "A TestSuite of the class's tests. That of an abstract class has a suite for each subclass."
    class suite [ ^self buildSuite ]
    class buildSuite [
        | suite |
        self isAbstract ifFalse: [^self buildSuiteFromSelectors].
        suite := self suiteClass named: self name asString.
        self allSubclasses do: [:each | each isAbstract ifFalse: [suite addTest: each buildSuiteFromSelectors]].
        ^suite
    ]
    class buildSuiteFromSelectors [
        ^self shouldInheritSelectors ifTrue: [self buildSuiteFromAllSelectors] ifFalse: [self buildSuiteFromLocalSelectors]
    ]
    class buildSuiteFromAllSelectors [ ^self buildSuiteFromMethods: self allTestSelectors ]
    class buildSuiteFromLocalSelectors [ ^self buildSuiteFromMethods: self testSelectors ]
    class buildSuiteFromMethods: selectors [
        ^(self suiteClass named: self name asString) addTests: (selectors collect: [:each | self selector: each]); yourself
    ]
    class suiteClass [ ^TestSuite ]

    "An abstract class runs no tests itself. Its subclasses run those that they inherit from it."
    class isAbstract [ ^self == TestCase ]
    class shouldInheritSelectors [ ^self == TestCase or: [self superclass isAbstract or: [self testSelectors isEmpty]] ]

    "The classes of the TestResources that the tests need."
    class resources [ ^#() ]
    resources [
        | all |
        all := OrderedCollection withAll: self class resources.
        self class resources do: [:each | all addAll: each resources].
        ^all
    ]

    "The test's selector."
    selector [ ^_testSelector ]
    setTestSelector: selector [ _testSelector := selector ]

    "The selectors of the tests that are known to fail."
    expectedFailures [ ^#() ]
    shouldPass [ ^(self expectedFailures includes: _testSelector) not ]

    "Run before and after each test. `tearDown` runs even if the test fails."
    setUp [ ]
    tearDown [ ]

    "Runs the test for a TestResult, a new one or another."
    run [ | result | result := TestResult new. self run: result. ^result ]
    run: result [ result runCase: self ]

    "Runs the test with no handler. `debug` also sets up its resources."
    runCase [ [self setUp; performTest] ensure: [self tearDown] ]
    performTest [ self perform: _testSelector asSymbol ]
    debug [ TestResource _provide: self resources during: [(self class selector: _testSelector) runCase] ]

    "Fails unless a Boolean is as named. After a resumable failure the test goes on."
    assert: condition [ self assert: condition description: 'Assertion failed' ]
    assert: condition description: text [ self assert: condition description: text resumable: false ]
    assert: condition description: text resumable: isResumable [
        condition ifTrue: [^self logSuccess].
        self logFailure: text.
        (isResumable ifTrue: [TestResult resumableFailure] ifFalse: [TestResult failure]) signal: (text isBlock ifTrue: [text value] ifFalse: [text])
    ]
    deny: condition [ self assert: condition not ]
    deny: condition description: text [ self assert: condition not description: text ]
    deny: condition description: text resumable: isResumable [
        self assert: condition not description: text resumable: isResumable
    ]

    "Fails unless the actual value, which comes first, is the expected one."
    assert: actual equals: expected [
        self assert: actual = expected description: [self comparingStringBetween: actual and: expected]
    ]
    comparingStringBetween: actual and: expected [ ^'Got ', actual printString, ' instead of ', expected printString, '.' ]

    "Fails unless a block's value is as named."
    should: block [ self assert: block value ]
    should: block description: text [ self assert: block value description: text ]
    shouldnt: block [ self deny: block value ]
    shouldnt: block description: text [ self deny: block value description: text ]

    "Fails unless a block signals an exception, or if it does."
    should: block raise: exceptions [ self assert: (self executeShould: block inScopeOf: exceptions) ]
    should: block raise: exceptions description: text [
        self assert: (self executeShould: block inScopeOf: exceptions) description: text
    ]
    shouldnt: block raise: exceptions [ self deny: (self executeShould: block inScopeOf: exceptions) ]
    shouldnt: block raise: exceptions description: text [
        self deny: (self executeShould: block inScopeOf: exceptions) description: text
    ]
    executeShould: block inScopeOf: exceptions [ ^[block value. false] on: exceptions do: [true] ]

    "Fails."
    signalFailure: text [ TestResult signalFailureWith: text ]

    "Told of each assertion, and of an error. They do nothing."
    logSuccess [ ]
    logFailure: text [ ]
    logError: exception [ ]

    printOn: stream [ stream print: self class; nextPutAll: '>>'; print: _testSelector ]

    class _testsAmong: selectors [
        ^(selectors select: [:each | each startsWith: 'test']) asSortedCollection asOrderedCollection
    ]
]

"A failed assertion. It is no Error, so that the code under test does not catch it."
class TestFailure : Exception [ ]

"A failed assertion after which the test goes on."
class ResumableTestFailure : TestFailure [ ]
