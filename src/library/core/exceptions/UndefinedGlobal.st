"A name that is no variable was read, and there is no such global."
class UndefinedGlobal : Error [ ]
