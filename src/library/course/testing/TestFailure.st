"A failed assertion of a TestCase. It is no Error, so that the code under test does not catch it."
class TestFailure : Exception [
    isResumable [ ^false ]
]
