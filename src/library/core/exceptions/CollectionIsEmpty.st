"An element was asked of an empty collection. Its handlers also take the IndexOutOfRange of `first`
and its kin."
class CollectionIsEmpty : Error [
    class handles: exception [
        ^(super handles: exception)
            or: [self == CollectionIsEmpty and: [(exception isKindOf: IndexOutOfRange) and: [exception _isFromEmptiness]]]
    ]
]
