"The condition of an `assert:` was false."
class AssertionFailure : Error [ ]
