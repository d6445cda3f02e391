"An element was asked of an empty collection."
class CollectionIsEmpty : Error [ ]
