"ReadStream, WriteStream and Transcript."
| in out |
in := 'ab, cd--e' readStream.
({in peek. in next. in upTo: $,. in skipSeparators; position. in upToAll: '--'. in peekFor: $x. in peekFor: $e. in atEnd. in next}) printNl.
({in reset; next: 2. in skip: 2; nextWhile: #isLetter. in skipTo: $-. in upToEnd. in next: 3}) printNl.
in := ReadStream on: #(1 2 3) asOrderedCollection.
({in next. in upToEnd}) printNl.
[in position: 4] on: Error do: [:error | error print].
out := WriteStream on: String new.
(out nextPutAll: 'a'; nextPut: $b; space; print: 'c'; display: 'd'; << 1; << $e; next: 20 put: $.; skip: -18; contents) printNl.
({out size. out last. out reset; isEmpty}) printNl.
((WriteStream with: 'ab') nextPutAll: #c; contents) printNl.
((WriteStream on: Array new) nextPut: 1; nextPutAll: #(2) asSet; contents) printNl.
[out nextPut: 3] on: Error do: [:error | error print].
Transcript show: 'show ends the line'; showCr: $a; nextPutAll: 'a'; tab; print: 'b'; display: 'c'; space; << 3; cr.
