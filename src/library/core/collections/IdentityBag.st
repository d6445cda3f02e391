"A Bag that compares by `==`."
class IdentityBag : Bag [
    identityIncludes: object [ ^self includes: object ]
    copyWithout: object [ ^self reject: [:each | each == object] ]

    _setClass [ ^IdentitySet ]
    _newCounts [ ^IdentityDictionary new ]
]
