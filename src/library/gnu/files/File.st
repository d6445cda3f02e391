"A path in the file system."
class File : FilePath [
    | _path |

    "The file at a path, which `name:` makes absolute; the running program."
    class path: path [ ^self basicNew _path: path asString ]
    class name: path [ ^self path: (self fullNameFor: path asString) ]

    "The image that was opened, or else gst.im in the working directory."
    class image [ ^self name: ObjectMemory _image ]
    class executable [ ^self path: self _executable ]

    "Shorthands that take paths."
    class exists: path [ ^(self path: path) exists ]
    class isReadable: path [ ^(self path: path) isReadable ]
    class isWriteable: path [ ^(self path: path) isWriteable ]
    class isExecutable: path [ ^(self path: path) isExecutable ]
    class isAccessible: path [ ^(self path: path) isAccessible ]
    class touch: path [ (self path: path) touch ]
    class remove: path [ (self path: path) remove ]
    class rename: path to: target [ (self path: path) renameTo: target ]
    class link: path as: link [ (self path: path) linkAs: link ]
    class link: link from: path [ (self path: link) linkFrom: path ]
    class symlink: path as: link [ (self path: path) symlinkAs: link ]
    class symlink: link from: path [ (self path: link) symlinkFrom: path ]

    "A failure is signalled when it happens, so none is ever pending."
    class errno [ ^0 ]
    class checkError [ ^false ]

    "The path as it was given; made absolute; the File with that path."
    asString [ ^_path ]
    name [ ^File fullNameFor: _path ]
    full [ ^self class name: _path ]
    isAbsolute [ ^File isAbsolute: _path ]
    isFileSystemPath [ ^true ]
    = other [ ^self class == other class and: [_path = other asString] ]
    hash [ ^_path hash ]

    "The file inside this directory; the one whose name is longer by a suffix."
    at: name [ ^self class path: (self nameAt: name asString) ]
    , suffix [ ^self class path: self name, suffix ]

    "The relative path from this directory to a file; from a directory to this file."
    pathTo: other [ ^File pathFrom: (self nameAt: 'inside') to: other ]
    pathFrom: directory [ ^(File path: directory) pathTo: _path ]

    "What is there. Nothing is remembered, so `refresh` has nothing to do."
    exists [ ^self _path: _path allows: 0 ]
    isReadable [ ^self _path: _path allows: 4 ]
    isWriteable [ ^self _path: _path allows: 2 ]
    isExecutable [ ^self isFile and: [self _path: _path allows: 1] ]
    isAccessible [ ^self isDirectory and: [self _path: _path allows: 1] ]
    isDirectory [ ^self exists and: [(self _kindIn: (self _status: _path)) = 4] ]
    isSocket [ ^self exists and: [(self _kindIn: (self _status: _path)) = 12] ]
    isSymbolicLink [ ^(self _kindIn: (self _linkStatus: _path)) = 10 ]
    size [ ^(self _status: _path) at: 2 ]
    refresh [ ]

    "The bits of permission."
    mode [ ^(self _status: _path) first bitAnd: 4095 ]
    mode: bits [ self _path: _path mode: (bits bitAnd: 4095) ]

    lastAccessTime [ ^self _timeAt: 3 ]
    lastModifyTime [ ^self _timeAt: 4 ]
    lastChangeTime [ ^self _timeAt: 5 ]
    creationTime [ ^self lastChangeTime ]
    lastAccessTime: read lastModifyTime: written [
        self _path: _path read: (self _secondsOf: read) written: (self _secondsOf: written)
    ]

    open: kind mode: mode ifFail: failure [ ^kind fopen: _path mode: mode ifFail: failure ]
    namesDo: block [ #('.' '..'), (self _entries: _path) do: block ]
    createDirectory [ self _createDirectory: _path ]

    "Removes a file or an empty directory; moves it."
    remove [ self _remove: _path ]
    renameTo: path [ self _rename: _path to: path asString ]

    "Makes a link to this file; makes this a link to another."
    linkAs: link [ self _link: _path as: link asString ]
    linkFrom: path [ self _link: path asString as: _path ]
    symlinkAs: link [ self _symlink: (File pathFrom: link to: _path) as: link asString ]
    symlinkFrom: path [ self _symlink: path asString as: _path ]

    _path: path [ _path := path ]
    _kindIn: status [ ^status first bitShift: -12 ]
    _timeAt: place [
        ^DateTime
            fromSeconds: ((self _status: _path) at: place) + self _secondsTo1970 + Time timezoneBias
            offset: (Duration fromSeconds: Time timezoneBias)
    ]
    _secondsOf: time [ ^time asSeconds - time offset asSeconds - self _secondsTo1970 ]
    _secondsTo1970 [ ^2177452800 ]

    class _executable <primitive:#FilePath_EXECUTABLE>
    _status: path <primitive:#FilePath_STATUS>
    _linkStatus: path <primitive:#FilePath_LINK_STATUS>
    _path: path allows: bits <primitive:#FilePath_ALLOWS>
    _path: path mode: bits <primitive:#FilePath_SET_MODE>
    _path: path read: read written: written <primitive:#FilePath_SET_TIMES>
    _entries: path <primitive:#FilePath_ENTRIES>
    _createDirectory: path <primitive:#FilePath_CREATE_DIRECTORY>
    _remove: path <primitive:#FilePath_REMOVE>
    _rename: path to: target <primitive:#FilePath_RENAME>
    _link: path as: link <primitive:#FilePath_LINK>
    _symlink: path as: link <primitive:#FilePath_SYMBOLIC_LINK>
]

"A directory that holds itself and all that is anywhere under it. Links are not followed."
class RecursiveFileWrapper : File [
    all [ ]
    namesDo: block [ block value: '.'. self _namesUnder: '' do: block ]
    do: block [
        self namesDo: [:name | block value: (File path: (name = '.' ifTrue: [_path] ifFalse: [self nameAt: name]))]
    ]
    remove [ self entries reverseDo: [:each | each remove] ]

    _namesUnder: prefix do: block [
        | file |
        file := File path: (prefix isEmpty ifTrue: [_path] ifFalse: [self nameAt: prefix]).
        (file isDirectory and: [file isSymbolicLink not]) ifFalse: [^self].
        (self _entries: file asString) do: [:each |
            | name |
            name := File append: each to: prefix.
            block value: name.
            self _namesUnder: name do: block]
    ]
]

"The working directory, and other well-known ones."
class Directory [
    class working [ ^File path: self workingName ]
    class workingName <primitive:#FilePath_WORKING_DIRECTORY>
    class working: path [ self _working: path asString ]
    class home [ ^File name: ((Smalltalk getenv: 'HOME') ifNil: ['/']) ]
    class temporary [ ^File name: ((Smalltalk getenv: 'TMPDIR') ifNil: ['/tmp']) ]
    class userBase [ ^self home / '.st' ]

    "The directory of `File image`."
    class image [ ^File image parent ]

    "Makes a directory, and answers its File. A temporary one's name starts with a prefix."
    class create: path [ ^(File name: path) createDirectory ]
    class createTemporary: prefix [ ^(self create: (FileOpener unusedName: prefix)) mode: 8r700 ]

    class append: name to: directory [ ^File append: name to: directory ]
    class pathSeparator [ ^$/ ]
    class pathSeparatorString [ ^'/' ]
    class allFilesMatching: pattern do: block [ self working allFilesMatching: pattern do: block ]

    class _working: path <primitive:#FilePath_SET_WORKING_DIRECTORY>
]

String extend [
    "The File with this path."
    asFile [ ^File path: self ]
    / name [ ^self asFile / name ]
]
