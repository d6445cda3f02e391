"The name of a file or a directory. A failure signals FileError."
class FilePath [
    "Parts of a path that is a String: from the last period of its last part; before that; the last
    part; before that, without and with the slash."
    class extensionFor: path [
        | name period |
        name := self stripPathFrom: path.
        period := name findLast: [:each | each = $.].
        ^period > 1 ifTrue: [name copyFrom: period to: name size] ifFalse: ['']
    ]
    class stripExtensionFrom: path [ ^path copyFrom: 1 to: path size - (self extensionFor: path) size ]
    class stripPathFrom: path [ ^path copyFrom: (self _lastSlashIn: path) + 1 to: path size ]
    class pathFor: path [ ^self pathFor: path ifNone: [''] ]
    class pathFor: path ifNone: none [
        | slash |
        slash := self _lastSlashIn: path.
        ^slash = 0 ifTrue: [none value] ifFalse: [path copyFrom: 1 to: (slash - 1 max: 1)]
    ]
    class stripFileNameFor: path [
        | slash |
        slash := self _lastSlashIn: path.
        ^slash = 0 ifTrue: ['./'] ifFalse: [path copyFrom: 1 to: slash]
    ]

    "Paths from paths: absolute, with no `.` or `..`; inside a directory; from one file's directory
    to another file."
    class isAbsolute: path [ ^path notEmpty and: [path first = $/] ]
    class fullNameFor: path [ ^'/', (self _join: (self _partsOf: path)) ]
    class append: name to: directory [
        directory isEmpty ifTrue: [^name].
        name isEmpty ifTrue: [^InvalidArgument signalOn: name reason: 'empty filenames are invalid'].
        (self isAbsolute: name) ifTrue: [^name].
        ^directory last = $/ ifTrue: [directory, name] ifFalse: [directory, '/', name]
    ]
    class pathFrom: source to: target [
        | from to |
        from := self _partsOf: source asString.
        to := self _partsOf: target asString.
        from isEmpty ifFalse: [from removeLast].
        [from notEmpty and: [to notEmpty and: [from first = to first]]] whileTrue: [from removeFirst. to removeFirst].
        from size timesRepeat: [to addFirst: '..'].
        ^self _join: to
    ]

    "The absolute path, and its parts."
    fullName [ ^self name ]
    extension [ ^File extensionFor: self name ]
    stripExtension [ ^File stripExtensionFrom: self name ]
    stripPath [ ^File stripPathFrom: self name ]
    stripFileName [ ^File stripFileNameFor: self name ]
    path [ ^File pathFor: self name ]

    "The directory that holds this; something inside this one, and its path."
    parent [ ^File path: self path ]
    directory [ ^self parent ]
    / name [ ^self at: name ]
    nameAt: name [ ^File append: name to: self asString ]
    includes: name [ ^(self at: name) exists ]

    isFile [ ^self exists and: [self isDirectory not] ]
    isRelative [ ^self isAbsolute not ]
    asFile [ ]

    "Opens the file."
    open: mode [ ^self open: mode ifFail: [FileStream _cannotOpen: self name] ]
    open: mode ifFail: failure [ ^self open: FileStream mode: mode ifFail: failure ]
    openDescriptor: mode [ ^self openDescriptor: mode ifFail: [FileStream _cannotOpen: self name] ]
    openDescriptor: mode ifFail: failure [ ^self open: FileDescriptor mode: mode ifFail: failure ]
    readStream [ ^self open: FileStream read ]
    writeStream [ ^self open: FileStream write ]

    "Runs a block with a stream on the file, and closes that."
    withReadStreamDo: block [ ^self _with: self readStream do: block ]
    withWriteStreamDo: block [ ^self _with: self writeStream do: block ]
    contents [ ^self withReadStreamDo: [:stream | stream contents] ]
    fileIn [ FileStream fileIn: self name ]

    "Times are DateTimes. `touch` makes the file if it is missing."
    lastAccessTime: time [ self lastAccessTime: time lastModifyTime: self lastModifyTime ]
    lastModifyTime: time [ self lastAccessTime: self lastAccessTime lastModifyTime: time ]
    touch [
        self exists
            ifTrue: [self lastAccessTime: DateTime now lastModifyTime: DateTime now]
            ifFalse: [(self open: FileStream append) close]
    ]
    owner: owner [ self owner: owner group: nil ]
    group: group [ self owner: nil group: group ]
    owner: owner group: group [ ^self _unsupported: 'Changes of a file''s owner' ]
    zip [ ^self _unsupported: 'Zip archives' ]

    "Makes the directory and those above it, unless they are there."
    createDirectories [ self isDirectory ifFalse: [self parent createDirectories. self createDirectory] ]

    "What a directory holds, `.` and `..` included. Patterns are those of `match:`."
    do: block [ self namesDo: [:name | block value: (self at: name)] ]
    entryNames [ ^self _gather: [:add | self namesDo: add] ]
    entries [ ^self _gather: [:add | self do: add] ]
    select: test [ ^self entries select: test ]
    reject: test [ ^self entries reject: test ]
    files [ ^self select: [:each | each isFile] ]
    directories [ ^self select: [:each | each isDirectory] ]
    namesMatching: pattern do: block [ self namesDo: [:name | (pattern match: name) ifTrue: [block value: name]] ]
    filesMatching: pattern do: block [ self namesMatching: pattern do: [:name | block value: (self at: name)] ]
    filesMatching: pattern [ ^self _gather: [:add | self filesMatching: pattern do: add] ]

    "The same directory, but holding all that is anywhere under it."
    all [ ^RecursiveFileWrapper path: self asString ]
    allFilesMatching: pattern do: block [ self all filesMatching: pattern do: block ]

    withShellEscapes [ ^self asString withShellEscapes ]
    displayOn: stream [ stream nextPutAll: self withShellEscapes ]
    displayString [ ^self withShellEscapes ]
    printOn: stream [ stream nextPut: $<; print: self class; space; display: self; nextPut: $> ]

    class _lastSlashIn: path [ ^path findLast: [:each | each = $/] ]
    class _join: parts [ ^parts isEmpty ifTrue: [''] ifFalse: [parts fold: [:path :part | path, '/', part]] ]
    class _partsOf: path [
        | parts |
        parts := OrderedCollection new.
        (((self isAbsolute: path) ifTrue: [path] ifFalse: [Directory workingName, '/', path]) readStream splitAt: $/)
            do: [:part |
                part = '..'
                    ifTrue: [parts isEmpty ifFalse: [parts removeLast]]
                    ifFalse: [(part isEmpty or: [part = '.']) ifFalse: [parts add: part]]].
        ^parts
    ]
    _with: stream do: block [ ^[block value: stream] ensure: [stream close] ]
    _gather: block [
        | found |
        found := WriteStream on: (Array new: 8).
        block value: [:each | found nextPut: each].
        ^found contents
    ]
]
