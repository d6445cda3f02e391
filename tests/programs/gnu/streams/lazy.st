"Streams that read other streams, and a program's own subclasses."
Stream subclass: Countdown [
    | left |
    from: count [ left := count ]
    atEnd [ ^left = 0 ]
    next [ ^self atEnd ifTrue: [self pastEnd] ifFalse: [(left := left - 1) + 1] ]
]
Stream subclass: Shout [
    nextPut: character [ Transcript nextPut: character asUppercase ]
]
ReadStream subclass: Ring [
    next [ ptr > endPtr ifTrue: [ptr := 1]. ptr := ptr + 1. ^collection at: ptr - 1 ]
]

| numbers joined ring log |
numbers := (Countdown new from: 6) select: [:each | Transcript print: each; space. each even].
Transcript showCr: 'nothing read yet'.
(numbers collect: [:each | each * each]) next printNl.
{numbers peek. numbers next. numbers upToEnd. numbers next} printNl.
((Countdown new from: 5) reject: [:each | each odd]) contents printNl.
((Countdown new from: 5) skip: 1; next: 2) printNl.
((Countdown new from: 5) upToAll: #(3 2)) printNl.
((Countdown new from: 4) inject: 0 into: [:sum :each | sum + each]) printNl.
(#(1 2 3) readStream with: 'ab' readStream) contents printNl.
numbers := Countdown new from: 3.
{numbers peek. numbers peekFor: 3. numbers next} printNl.

joined := 'ab' readStream, '' readStream, 'cd' readStream.
{joined next. joined next. joined peek. joined position. joined upToEnd. joined atEnd} printNl.
('one
two' readStream lines collect: [:line | line size]) do: [:size | size printNl].

Shout new nextPutAll: 'abc'; print: #(nil); << 'x'; space: 2; next: 2 put: $z; nl.
ring := Ring on: 'xy'.
((1 to: 5) collect: [:each | ring next]) printNl.

log := OrderedCollection new.
(TextCollector message: log -> #add:) show: 'a'; print: 12; nextPut: $b.
log printNl.
stdout nextPutAll: 'in '.
Transcript show: 'the '.
stdout << 'order'; nextPutByte: 33; nl.
