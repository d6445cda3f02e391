"A Dictionary that compares keys by `==`."
class IdentityDictionary : Dictionary [
    _quicklyFind: key <primitive:#HashedCollection_FIND_SAME>
    _quicklyFindOrAdd: key <primitive:#HashedCollection_FIND_OR_ADD_SAME>
    _hashOf: key [ ^key identityHash ]
    _is: key sameAs: other [ ^key == other ]
]
