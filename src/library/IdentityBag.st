"A Bag that compares by `==`."
class IdentityBag : Bag [
    _newCounts [ ^IdentityDictionary new ]
]
