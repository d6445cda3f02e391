"A Dictionary that compares keys by `==`."
class IdentityDictionary : Dictionary [
    _hashOf: key [ ^key identityHash ]
    _is: key sameAs: other [ ^key == other ]
]
