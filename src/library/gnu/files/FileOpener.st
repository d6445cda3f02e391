"Private: opens files, and closes those that a program has dropped before descriptors run out."
class FileOpener [
    "Owners has, for each handle, a WeakArray of its stream. It is searched for dropped ones when it
    has grown to Limit."
    class | Owners Limit |

    "These answer a stream of a class, or nil."
    class open: name mode: mode as: kind [
        | handle |
        "Opened anew, a standard stream would have a buffer and a position of its own."
        handle := (#('/dev/stdin' '/dev/stdout' '/dev/stderr') indexOf: name) - 1.
        handle >= 0 ifTrue: [^kind basicNew _handle: handle file: name].
        self _owners size >= Limit ifTrue: [self _closeDropped].
        handle := (self _open: name mode: mode) ifNil: [^nil].
        ^(kind basicNew _handle: handle file: (File fullNameFor: name)) addToBeFinalized
    ]
    class start: command mode: mode as: kind [
        ^(self _start: command mode: mode) ifNotNil: [:handle | kind basicNew _handle: handle file: command]
    ]

    class remember: stream handle: handle [
        self _owners at: handle put: ((WeakArray new: 1) at: 1 put: stream; yourself)
    ]
    class forget: handle [ self _owners removeKey: handle ifAbsent: [] ]

    class unusedName: prefix [
        | random name |
        random := Random new.
        [name := prefix asString, ((String new: 6) collect: [:each | Character value: (random between: 97 and: 122)]).
            File exists: name] whileTrue.
        ^name
    ]

    class _owners [ ^Owners ifNil: [Limit := 100. Owners := Dictionary new] ]
    class _closeDropped [
        self _collectGarbage.
        Owners keys asArray do: [:handle |
            ((Owners at: handle) at: 1) ifNil: [self forget: handle. FileDescriptor basicNew _close: handle]].
        Limit := Owners size + (Owners size // 4) + 100
    ]
    class _open: name mode: mode <primitive:#FilePath_OPEN> [ ^nil ]
    class _start: command mode: mode <primitive:#FilePath_PIPE> [ ^nil ]
    class _collectGarbage <primitive:#SystemDictionary_COLLECT>
]

SystemDictionary extend [
    "Runs a shell command, in which `%1` and so on may stand for arguments. Answers its status as C's
    `system` does."
    system: command <primitive:#FilePath_RUN>
    system: command withArguments: arguments [
        ^self system: command % (arguments collect: [:each | each withShellEscapes])
    ]
]
