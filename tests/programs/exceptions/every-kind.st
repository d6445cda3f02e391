"Every kind of run-time error is a class that can be caught; no gc-stress."
class T [
    class make [ ]
    leaver [ ^[^1] ]
    endless [ ^self endless + 1 ]
]
{MessageNotUnderstood -> [3 foo]. ClassMessageSentToInstance -> [T new make]. BlockCannotReturn -> [T new leaver value].
    MismatchedBlockArg -> [[:x | x] value]. IndexOutOfRange -> [#() first]. TypeError -> [1 + nil]. UndefinedGlobal -> [Missing].
    ZeroDivide -> [1 mod: 0]. StackOverflow -> [T new endless]. StackOverflow -> [T new endless].
    OutOfMemory -> [Array new: 1 << 46]. FileError -> [File read: '']. Error -> [T error: 'text']}
    do: [:case | (case value on: case key do: [:error | {error class. error isKindOf: Error}]) printNl].
