"Files, paths and directories, in a folder that the program makes and removes."
| folder try file name |
folder := Directory createTemporary: Directory temporary name, '/files'.
try := [:block | (block on: Error do: [:error | error return: error class name, ': ', error messageText]) printNl].
name := (folder / 'data.txt') name.

file := FileStream open: name mode: FileStream write.
file nextPutAll: 'one'; nl; << 2; cr; nl; nextPut: $3.
{file position. file size} printNl.
try value: [file next].
try value: [file nextPut: 65].
file close.
try value: [file position].
name asFile readStream lines contents printNl.
(FileStream open: name mode: FileStream append) nextPutAll: ' four'; close.

file := FileStream open: name mode: FileStream read.
{file next. file peek. file nextLine. file position. file upTo: $ . file skip: -2; next. file upToEnd} printNl.
{file atEnd. file next. file nextLine. file nextByte. file copyFrom: 1 to: 2} printNl.
try value: [file nextPut: $a].
file close.

file := FileStream open: name mode: FileStream readWrite.
file position: 1; nextPutAll: 'NE'; truncate; reset.
file contents printNl.
file close.

file := FileStream open: name mode: FileStream create.
0 to: 255 do: [:byte | file nextPutByte: byte].
file nextPutShort: -2; nextPutLong: 70000; nextPutInt64: -5; reset.
((file next: 256) asByteArray asArray = (0 to: 255) asArray) printNl.
{file nextUshort. file nextLong. file nextLongLong} printNl.
file close.

try value: [FileStream open: 'no/such' mode: FileStream read].
(FileStream open: 'no/such' mode: FileStream read ifFail: [#missing]) printNl.
try value: [(folder / 'none') size].
try value: [folder createDirectory].

(folder / 'a' / 'b') createDirectories.
file := folder / 'a' / 'code.st'.
file withWriteStreamDo: [:out | out << 'Object subclass: Loaded [ answer [ ^42 ] ]'; nl].
{file exists. file isFile. file isDirectory. file size. file extension. file stripPath. file parent stripPath} printNl.
file fileIn.
(Smalltalk at: #Loaded) new answer printNl.
'6 printNl' readStream fileIn.
file renameTo: (folder / 'moved.st') name.
{file exists. (folder / 'moved.st') contents size} printNl.
folder entryNames asSortedCollection asArray printNl.
(folder all entryNames reject: [:each | each = '.']) asSortedCollection asArray printNl.
((folder filesMatching: '*.st') collect: [:each | each stripPath]) printNl.
folder all remove.
folder exists printNl.

#('/' 'a' 'a/b.c.d' '.a' 'a.b/c' '/a/b/') do: [:path |
    {File extensionFor: path. File stripExtensionFrom: path. File stripPathFrom: path. File pathFor: path} printNl].
(File name: '/a/./b/../c d') printNl.
(File pathFrom: '/a/b/c' to: '/a/d/e') printNl.

file := FileStream popen: 'echo piped' dir: FileStream read.
file nextLine printNl.
file close.
(Smalltalk system: 'echo after; exit 3') printNl.
