"A collection has no such element."
class NotFound : Error [ ]
