"Private: reads another stream, and answers what that does unless a subclass says otherwise."
class StreamDecorator : Stream [
    | _stream |

    class on: stream [ ^self basicNew _on: stream ]
    atEnd [ ^_stream atEnd ]
    pastEnd [ ^_stream pastEnd ]
    species [ ^_stream species ]
    file [ ^_stream file ]
    name [ ^_stream name ]

    _on: stream [ _stream := stream ]
]

"Lets any stream be peeked at, by reading one element ahead."
class PeekableStream : StreamDecorator [
    | _isAhead _ahead |

    atEnd [ ^self _lookAhead not ]
    peek [ ^self _lookAhead ifTrue: [_ahead] ifFalse: [self pastEnd] ]
    next [ ^self _lookAhead ifTrue: [_isAhead := false. _ahead] ifFalse: [self pastEnd] ]

    _on: stream [ _stream := stream. _isAhead := false ]
    _lookAhead [
        [_isAhead or: [_stream atEnd]] whileFalse: [_isAhead := self _accepts: (_ahead := _stream next)].
        ^_isAhead
    ]
    _accepts: object [ ^true ]
]

"The elements of another stream that pass a test, or that fail it. It is always one ahead."
class FilteringStream : PeekableStream [
    | _test _wanted |

    class on: stream select: test [ ^(self on: stream) _test: test wanted: true ]
    class on: stream reject: test [ ^(self on: stream) _test: test wanted: false ]

    next [ | object | object := super next. self _lookAhead. ^object ]

    _test: test wanted: wanted [ _test := test. _wanted := wanted. self _lookAhead ]
    _accepts: object [ ^(_test value: object) == _wanted ]
]

"What a block makes of each element of another stream. Each `peek` runs the block too."
class CollectingStream : StreamDecorator [
    | _block |

    class on: stream collect: block [ ^(self on: stream) _block: block ]
    next [ ^_stream atEnd ifTrue: [self pastEnd] ifFalse: [_block value: _stream next] ]
    peek [ ^_stream atEnd ifTrue: [self pastEnd] ifFalse: [_block value: _stream peek] ]
    position [ ^_stream position ]
    position: count [ _stream position: count ]

    _block: block [ _block := block ]
]

"The lines of another stream."
class LineStream : StreamDecorator [
    | _ahead |

    atEnd [ ^_ahead == nil and: [_stream atEnd] ]
    peek [ ^_ahead := self next ]
    next [
        | line |
        _ahead == nil ifTrue: [^_stream atEnd ifTrue: [self pastEnd] ifFalse: [_stream nextLine]].
        line := _ahead.
        _ahead := nil.
        ^line
    ]
    species [ ^Array ]
]

"Arrays of one element from each of several streams, until one of them ends."
class OneOfEachStream : Stream [
    | _streams _taken |

    class withAll: streams [ ^self basicNew _streams: (streams asArray collect: [:each | each readStream]) ]
    atEnd [ ^_streams anySatisfy: [:each | each atEnd] ]
    next [
        self atEnd ifTrue: [^self pastEnd].
        _taken := _taken + 1.
        ^_streams collect: [:each | each next]
    ]
    peek [ ^self atEnd ifTrue: [self pastEnd] ifFalse: [_streams collect: [:each | each peek]] ]
    position [ ^_taken ]
    position: count [ self skip: count - _taken ]
    reset [ self position: 0 ]
    skip: count [ _streams do: [:each | each skip: count]. _taken := _taken + count ]

    _streams: streams [ _streams := streams. _taken := 0 ]
]

"The elements of several streams, one stream after another."
class ConcatenatedStream : Stream [
    "_streams are all of them, _place is the index of the one being read, and _starts has the position
    at which each was begun."
    | _streams _starts _place _position |

    class new [ ^#() readStream ]
    class with: stream [ ^self withAll: {stream} ]
    class with: first with: second [ ^self withAll: {first. second} ]
    class withAll: streams [ ^self basicNew _streams: streams ]

    , other [ ^self copy addStream: other readStream ]
    addStream: stream [ _streams add: stream ]
    postCopy [ _streams := _streams copy. _starts := _starts copy ]

    "The stream that the next element comes from, or nil at the end."
    stream [
        [_place <= _streams size] whileTrue: [
            (_streams at: _place) atEnd ifFalse: [^_streams at: _place].
            _place := _place + 1.
            _starts add: _position].
        ^nil
    ]
    atEnd [ ^self stream == nil ]
    next [ ^self stream ifNil: [self pastEnd] ifNotNil: [:stream | _position := _position + 1. stream next] ]
    peek [ ^self stream ifNil: [self pastEnd] ifNotNil: [:stream | stream peek] ]
    species [ ^self stream species ]
    file [ ^self stream ifNotNil: [:stream | stream file] ]
    name [ ^self stream ifNotNil: [:stream | stream name] ]

    "Positions count from 0, and these two must lie in one of the streams."
    position [ ^_position ]
    position: count [
        | stream |
        (stream := self stream) ifNil: [^self pastEnd].
        stream position: stream position + count - _position.
        _position := count
    ]
    copyFrom: start to: stop [
        | place offset |
        place := (_starts findLast: [:each | each <= start]) min: _streams size.
        offset := _starts at: place.
        ^(_streams at: place) copyFrom: start - offset to: stop - offset
    ]

    _streams: streams [
        _streams := OrderedCollection new addAll: streams; yourself.
        _starts := OrderedCollection with: 0.
        _place := 1.
        _position := 0
    ]
]
