"A path. Files are read and written whole. Text is decoded as source is, and written as UTF-8. Every
failure signals FileError, and leaves the file as it was."
class File [
    | _path |

    "The file or directory with a path; one inside this directory."
    class named: path [ ^self basicNew _path: path ]
    / name [ ^self class named: _path, '/', name ]

    "Shorthands that take a path."
    class read: path [ ^(self named: path) contents ]
    class write: contents to: path [ ^(self named: path) contents: contents ]
    class append: contents to: path [ ^(self named: path) append: contents ]
    class exists: path [ ^(self named: path) exists ]
    class delete: path [ ^(self named: path) delete ]

    "The path; its last part; what follows that part's last period."
    path [ ^_path ]
    basename [ ^(_path splitOn: $/) last ]
    extension [ ^self basename copyAfterLast: $. ]

    "Reads the file: as a String, a ByteArray, lines or a stream."
    contents [ ^self _readText: _path ]
    bytes [ ^self _readBytes: _path ]
    lines [ ^self contents lines ]
    linesDo: block [ self contents linesDo: block ]
    readStream [ ^self contents readStream ]
    readStreamDo: block [ ^block value: self readStream ]

    "Replaces or extends the file with a String, a ByteArray, or what a block writes to a stream.
    Text that extends a UTF-16 or UTF-32 file is encoded as the file is."
    contents: contents [ self _write: _path contents: contents ]
    append: contents [ self _append: _path contents: contents ]
    writeStreamDo: block [ self contents: (String streamContents: block) ]
    appendStreamDo: block [ self append: (String streamContents: block) ]

    "What is there. `size` is in bytes."
    exists [ ^self _exists: _path ]
    isDirectory [ ^self _isDirectory: _path ]
    isFile [ ^self exists and: [self isDirectory not] ]
    size [ ^self _size: _path ]

    "The Files in a directory, by name."
    children [ ^(self _entries: _path) collect: [:name | self / name] ]

    "Deletes a file or an empty directory; moves it; makes a directory and those above it."
    delete [ self _delete: _path ]
    renameTo: path [ self _rename: _path to: path. _path := path ]
    createDirectory [ self _createDirectory: _path ]

    asString [ ^_path ]
    printOn: stream [ stream nextPutAll: 'File('; print: _path; nextPut: $) ]

    _path: path [ _path := path ]
    _readText: path <primitive:#File_READ_TEXT>
    _readBytes: path <primitive:#File_READ_BYTES>
    _write: path contents: contents <primitive:#File_WRITE>
    _append: path contents: contents <primitive:#File_APPEND>
    _exists: path <primitive:#File_EXISTS>
    _isDirectory: path <primitive:#File_IS_DIRECTORY>
    _size: path <primitive:#File_SIZE>
    _entries: path <primitive:#File_ENTRIES>
    _delete: path <primitive:#File_DELETE>
    _rename: path to: target <primitive:#File_RENAME>
    _createDirectory: path <primitive:#File_CREATE_DIRECTORY>
]
