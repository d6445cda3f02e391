"A Set that compares by `==`."
class IdentitySet : Set [
    identityIncludes: object [ ^self includes: object ]
    copyWithout: object [ ^self reject: [:each | each == object] ]

    _setClass [ ^IdentitySet ]
    _quicklyFind: key <primitive:#HashedCollection_FIND_SAME>
    _quicklyFindOrAdd: key <primitive:#HashedCollection_FIND_OR_ADD_SAME>
    _hashOf: key [ ^key identityHash ]
    _is: key sameAs: other [ ^key == other ]
]
