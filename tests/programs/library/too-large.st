"A result that is too large is refused before it is computed."
{[1 << 100000000000]. [1 bitShift: 10 ** 30]. [7 raisedTo: 10 ** 12]. [2 ** (2 ** 100)]. [1000000000 factorial].
    [Array new: 100000000000000]. [String new: 10 ** 30]. [ByteArray new: 1 << 46]. ['ab' repeat: 1 << 44].
    [OrderedCollection new: 1 << 45]. [Dictionary new: 1 << 45]. [(1 to: 1 << 45) asArray]}
    do: [:block | (block on: OutOfMemory do: [:error | error class]) printNl].
