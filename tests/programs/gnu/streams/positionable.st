"Streams over collections: reading, writing, positions and their errors."
| try in out both |
try := [:block | (block on: Error do: [:error | error return: error class name, ': ', error messageText]) printNl].

in := ReadStream on: 'one two--three, four'.
{in next. in peek. in peekFor: $x. in peekFor: $n. in position} printNl.
(in upTo: $ ) printNl.
(in upToAll: '--') printNl.
(in next: 2) printNl.
{in skipToAll: 'e,'. in skipSeparators. in nextMatchFor: $f} printNl.
in upToEnd printNl.
{in atEnd. in next. in peek. in nextLine. in skipTo: $x. in size} printNl.
(in skip: -4; nextAvailable: 9) printNl.
(in skip: -99; position) printNl.
(in copyFrom: 4 to: 6) printNl.
try value: [in position: 99].
try value: [in setToEnd; skip: -1; next: 3].
try value: [in nextPut: $a].
([in next] on: SystemExceptions.EndOfStream do: [:end | end return: end messageText]) printNl.
('a,b,,' readStream splitAt: $,) printNl.
(#[97 13 98 10 99 13 10 100 10 13 101] asString readStream lines contents) printNl.
((ReadStream on: (1 to: 9) from: 3 to: 6) next; upTo: 6) printNl.

out := WriteStream on: (String new: 2).
out nextPutAll: 'abc'; nextPut: $d; space; print: 'q'; display: 'r'; store: 7; tab: 0; next: 2 put: $!; << 1; << $c; << 's'.
out contents printNl.
(out position: 1; nextPut: $X; contents) printNl.
(out setToEnd; skip: -3; contents) printNl.
(out emptyStream; cr; nl; next: 2 putAll: 'wxyz' startingAt: 2; contents) asByteArray printNl.
try value: [out next].
try value: [out nextPut: 3].
((WriteStream with: 'literal') nextPut: $s; contents) printNl.
((WriteStream on: 'literal') nextPut: $s; contents) printNl.
((WriteStream on: Array new) nextPutAll: (1 to: 9); nextPutAll: 'ab' readStream; contents) printNl.
((WriteStream on: ByteArray new) nextPut: 1; nextPutAll: 'ab'; contents) printNl.
out := Array new: 3.
(WriteStream on: out) nextPut: #first.
out printNl.

both := ReadWriteStream on: String new.
both nextPutAll: 'hello world'; reset.
(both upTo: $ ) printNl.
(both nextPut: $W; contents) printNl.
(both truncate; contents) printNl.
(ReadWriteStream on: 'kept' copy) upToEnd printNl.
