"A Set that compares by `==`."
class IdentitySet : Set [
    _hashOf: key [ ^key identityHash ]
    _is: key sameAs: other [ ^key == other ]
]
