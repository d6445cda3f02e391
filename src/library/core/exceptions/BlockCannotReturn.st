"A `^` in a block ran after the block's method had returned."
class BlockCannotReturn : Error [ ]
