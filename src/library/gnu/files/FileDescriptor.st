"An open file or a pipe, whose elements are Characters from 0 to 255. It is buffered, and what is
still in the buffer when the program ends is written then."
class FileDescriptor : Stream [
    "The primitives read the first two fields. _handle is -1 once the file is closed."
    | _handle _globalName _file |

    "The modes, which are those of C."
    class read [ ^'r' ]
    class write [ ^'w' ]
    class append [ ^'a' ]
    class create [ ^'w+' ]
    class readWrite [ ^'r+' ]

    "Opens a file: to read and write, unless a mode is given. A failure signals FileError, or runs
    the block."
    class open: name [ ^self open: name mode: self readWrite ]
    class open: name mode: mode [ ^self open: name mode: mode ifFail: [self _cannotOpen: name] ]
    class open: name mode: mode ifFail: failure [ ^self fopen: name mode: mode ifFail: failure ]
    class fopen: name mode: mode [ ^self fopen: name mode: mode ifFail: [self _cannotOpen: name] ]
    class fopen: name mode: mode ifFail: failure [
        ^(FileOpener open: name asString mode: mode as: self) ifNil: [failure value]
    ]

    "Makes a new file, whose name is a prefix and six random characters."
    class openTemporaryFile: prefix [ ^self open: (FileOpener unusedName: prefix) mode: 'w+x' ]

    "Starts a shell command, to read its output or to write its input. `close` waits for it."
    class popen: command dir: mode [ ^self popen: command dir: mode ifFail: [self _cannotOpen: command] ]
    class popen: command dir: mode ifFail: failure [
        ^(FileOpener start: command mode: mode as: self) ifNil: [failure value]
    ]

    "A stream on the descriptor 0, 1 or 2."
    class on: descriptor [
        ^(descriptor between: 0 and: 2)
            ifTrue: [self basicNew _handle: descriptor file: 'descriptor #', descriptor printString]
            ifFalse: [self _unsupported: 'Streams on descriptors other than 0, 1 and 2']
    ]

    "Reading. At the end these answer nil."
    next <primitive:#FileDescriptor_NEXT> [ ^self _atEnd: [self pastEnd] ]
    nextByte <primitive:#FileDescriptor_NEXT_BYTE> [ ^self _atEnd: [self pastEnd] ]
    peek <primitive:#FileDescriptor_PEEK> [ ^self _atEnd: [self pastEnd] ]
    nextLine <primitive:#FileDescriptor_NEXT_LINE> [ ^self _atEnd: [self pastEnd] ]
    upTo: character <primitive:#FileDescriptor_UP_TO> [ ^self _atEnd: [self pastEnd] ]
    atEnd <primitive:#FileDescriptor_AT_END> [ ^true ]

    "What is left."
    upToEnd [ ^self _upTo: nil ]
    contents [ ^(self _isAble: 2) ifTrue: [self upToEnd] ifFalse: [self _checkOpen. String new] ]
    reverseContents [ ^self contents reverse ]

    nextAvailable: most [ ^self _nextAvailable: most ]
    nextAvailable: most into: sequence startingAt: start [
        | run |
        run := self _nextAvailable: most.
        sequence replaceFrom: start to: start + run size - 1 with: run startingAt: 1.
        ^run size
    ]
    nextAvailable: most putAllOn: stream [
        | run |
        run := self _nextAvailable: most.
        stream next: run size putAll: run startingAt: 1.
        ^run size
    ]
    nextPutAllOn: stream [ [self atEnd] whileFalse: [self nextAvailable: 65536 putAllOn: stream] ]

    "Writing. What is written to a closed file is dropped."
    nextPut: character <primitive:#FileDescriptor_PUT> [ self _refuse: character ]
    nextPutByte: byte <primitive:#FileDescriptor_PUT_BYTE> [ self nextPut: (Character value: (byte bitAnd: 255)) ]
    next: count putAll: objects startingAt: start <primitive:#FileDescriptor_PUT_RANGE> [
        super next: count putAll: objects startingAt: start
    ]
    flush <primitive:#FileDescriptor_FLUSH>

    "Flushes, and waits for the disk."
    fsync <primitive:#FileDescriptor_SYNC>
    fdatasync <primitive:#FileDescriptor_SYNC>

    "Numbers of 1, 2, 4 and 8 bytes, the lowest byte first."
    nextSignedByte [ ^self nextBytes: 1 signed: true ]
    nextShort [ ^self nextBytes: 2 signed: true ]
    nextUshort [ ^self nextBytes: 2 signed: false ]
    nextLong [ ^self nextBytes: 4 signed: true ]
    nextUlong [ ^self nextBytes: 4 signed: false ]
    nextLongLong [ ^self nextBytes: 8 signed: true ]
    nextUint64 [ ^self nextBytes: 8 signed: false ]
    nextFloat [ ^self _floatIn: (self next: 4) ]
    nextDouble [ ^self _floatIn: (self next: 8) ]
    nextByteArray: count [ ^(self next: count) asByteArray ]
    nextBytes: count signed: isSigned [
        | value |
        value := 0.
        0 to: count - 1 do: [:index | value := value + (self nextByte bitShift: index * 8)].
        ^(isSigned and: [(value bitShift: 1 - (count * 8)) = 1])
            ifTrue: [value - (1 bitShift: count * 8)]
            ifFalse: [value]
    ]
    nextPutShort: integer [ self nextPutBytes: 2 of: integer ]
    nextPutLong: integer [ self nextPutBytes: 4 of: integer ]
    nextPutInt64: integer [ self nextPutBytes: 8 of: integer ]
    nextPutFloat: number [ self nextPutAll: (self _bytesOf: number asFloatD size: 4) ]
    nextPutDouble: number [ self nextPutAll: (self _bytesOf: number asFloatD size: 8) ]
    nextPutByteArray: bytes [ self nextPutAll: bytes ]
    nextPutBytes: count of: integer [
        0 to: count - 1 do: [:index | self nextPutByte: ((integer bitShift: index * -8) bitAnd: 255)]
    ]

    "Positions count bytes from 0. A pipe has none, and can only skip."
    position <primitive:#FileDescriptor_POSITION>
    position: count [ self _seek: (count max: 0) ]
    size <primitive:#FileDescriptor_SIZE>
    isEmpty [ ^self size = 0 ]
    reset [ self position: 0 ]
    setToEnd [ self position: self size ]
    skip: count [
        (self _skipInBuffer: count) ifTrue: [^self].
        (count > 0 and: [self isPipe]) ifTrue: [super skip: count. ^self].
        self position: (self position + count min: self size)
    ]
    truncate [ (self _isAble: 3) ifTrue: [self _truncate] ifFalse: [self _checkOpen] ]
    copyFrom: start to: stop [
        | saved |
        saved := self position.
        ^[self position: start; next: stop - start + 1] ensure: [self position: saved]
    ]

    "Closes the file; only the direction that is written."
    close [
        | handle |
        self isOpen ifFalse: [^self].
        handle := _handle.
        _handle := -1.
        self == stdout ifTrue: [Transcript message: Transcript message].
        FileOpener forget: handle.
        self _close: handle
    ]
    shutdown <primitive:#FileDescriptor_SHUTDOWN>

    "A file that nothing refers to is closed when many are open, unless it is told not to be."
    addToBeFinalized [ self isOpen ifTrue: [FileOpener remember: self handle: _handle] ]
    removeToBeFinalized [ self isOpen ifTrue: [FileOpener forget: _handle] ]
    finalize [ self close ]

    file [ ^File path: self name ]
    name [ ^_file ifNil: [_globalName asString] ]
    fd [ ^self _state ifNotNil: [:state | state at: 1] ]
    isOpen [ ^self _state notNil ]
    isPeerAlive [ ^self isOpen ]
    canRead [ ^self isOpen ]
    canWrite [ ^self isOpen ]
    isPipe [ ^self isOpen and: [self isPositionable not] ]
    isPositionable [ ^self _isAble: 4 ]
    isExternalStream [ ^true ]
    isText [ ^true ]
    isBinary [ ^false ]
    species [ ^String ]
    ensureReadable [ self atEnd ]
    ensureWriteable [ ]
    checkError [ ^0 ]

    printOn: stream [
        stream nextPutAll: '<', (self isPipe ifTrue: ['Pipe'] ifFalse: [self class name]), ' on ', self name, '>'
    ]

    class _cannotOpen: name [ ^FileError signal: 'could not open ', name asString ]
    _handle: handle file: name [ _handle := handle. _file := name ]
    _fail: text [ ^FileError signal: text ]
    _checkOpen [ self isOpen ifFalse: [self _fail: 'file closed'] ]
    _isAble: place [
        "The state tells at 2 whether the file can be read, at 3 written, and at 4 positioned."
        ^self _state ifNil: [false] ifNotNil: [:state | state at: place]
    ]
    _atEnd: block [
        ^((self _isAble: 2) or: [self isOpen not]) ifTrue: [block value] ifFalse: [self shouldNotImplement]
    ]
    _refuse: object [
        (self isOpen and: [(self _isAble: 3) not]) ifTrue: [^self shouldNotImplement].
        object isCharacter ifFalse: [^WrongClass signalOn: object mustBe: Character].
        object value > 255
            ifTrue: [ArgumentOutOfRange signalOn: object mustBeBetween: (Character value: 0) and: (Character value: 255)]
    ]
    _upTo: character <primitive:#FileDescriptor_UP_TO> [ ^self _atEnd: [String new] ]
    _nextAvailable: most <primitive:#FileDescriptor_NEXT_AVAILABLE> [ ^self _atEnd: [String new] ]
    _skipInBuffer: count <primitive:#FileDescriptor_SKIP_IN_BUFFER>
    _seek: count <primitive:#FileDescriptor_SEEK>
    _truncate <primitive:#FileDescriptor_TRUNCATE>
    _close: handle <primitive:#FileDescriptor_CLOSE>
    _state <primitive:#FileDescriptor_STATE>
    _floatIn: bytes <primitive:#FileDescriptor_DECODE_FLOAT>
    _bytesOf: double size: size <primitive:#FileDescriptor_ENCODE_FLOAT>
]

"The usual class of open files, and that of `stdin`, `stdout` and `stderr`."
class FileStream : FileDescriptor [
    class stdin [ ^stdin ]
    class stdout [ ^stdout ]
    class stderr [ ^stderr ]

    "Loads a file of source: always, if a global is missing, or if a condition holds."
    class fileIn: name [ self fileIn: name line: 1 from: name at: 0 ]
    class fileIn: name ifMissing: key [ self fileIn: name ifTrue: (Smalltalk includesKey: key) not ]
    class fileIn: name ifTrue: condition [ condition ifTrue: [self fileIn: name] ]
    class require: pair [ self fileIn: pair value ifMissing: pair key ]
    class fileIn: name line: line from: shownName at: position [
        | stream text |
        stream := (self open: name mode: self read) ifNil: [^self].
        text := [stream upToEnd] ensure: [stream close].
        Loader load: text named: shownName asString line: line
    ]

    "These are accepted, and change nothing."
    class verbose: flag [ ^false ]
    bufferSize: size [ ]
    bufferSize [ ^32768 ]
    clean [ self flush ]
]
