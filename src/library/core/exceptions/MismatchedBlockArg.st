"A block was run with the wrong number of arguments."
class MismatchedBlockArg : Error [ ]
