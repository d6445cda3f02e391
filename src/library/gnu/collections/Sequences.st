"Private: the longer algorithms on sequences, kept apart so that only their users compile them."
class Sequences [
    class fill: target from: start to: stop with: object [
        stop + 1 < start ifTrue: [^ArgumentOutOfRange signalOn: stop mustBeBetween: start and: target size].
        start to: stop do: [:index | target at: index put: object]
    ]
    class replace: target from: start to: stop with: source startingAt: from [
        | last elements |
        last := target size min: start - 1 + source size.
        (stop between: start - 1 and: last)
            ifFalse: [^ArgumentOutOfRange signalOn: stop mustBeBetween: start - 1 and: last].
        (target isReadOnly and: [source class == target class and: [target isSymbol not]])
            ifTrue: [^self unlock: target during: [target replaceFrom: start to: stop with: source startingAt: from]].
        elements := (source == target or: [(source isKindOf: Collection) and: [source isSequenceable not]])
            ifTrue: [source asArray]
            ifFalse: [source].
        start to: stop do: [:index | target at: index put: (elements at: from + index - start)]
    ]

    "Programs count on the changes to a literal that gst lets through."
    class unlock: literal during: change [
        literal makeReadOnly: false.
        ^change ensure: [literal makeReadOnly: true]
    ]

    "Where a run of elements starts, each time that it does not overlap the one before."
    class placesOf: part in: sequence [
        | places place |
        places := OrderedCollection new.
        place := 1.
        part isEmpty ifTrue: [^places].
        [(place := sequence indexOfSubCollection: part startingAt: place) = 0]
            whileFalse: [places addLast: place. place := place + part size].
        ^places
    ]
    class copy: sequence replacingAll: old with: new [
        | places copy read written |
        places := self placesOf: old in: sequence.
        copy := self bufferFor: sequence size: new size - old size * places size + sequence size.
        read := written := 1.
        places do: [:place |
            copy replaceFrom: written to: written + place - read - 1 with: sequence startingAt: read.
            written := written + place - read.
            copy replaceFrom: written to: written + new size - 1 with: new startingAt: 1.
            written := written + new size.
            read := place + old size].
        copy replaceFrom: written to: copy size with: sequence startingAt: read.
        ^self contentsOf: copy for: sequence
    ]
    class copy: sequence replacingFrom: start to: stop with: new [
        | copy |
        stop + 1 < start ifTrue: [^sequence _refuseEnd: stop from: start].
        copy := self bufferFor: sequence size: sequence size + new size - (stop - start + 1).
        start < 1 ifTrue: [^copy _refuseEnd: start - 1 from: 1].
        copy
            replaceFrom: 1 to: start - 1 with: sequence startingAt: 1;
            replaceFrom: start to: start + new size - 1 with: new startingAt: 1;
            replaceFrom: start + new size to: copy size with: sequence startingAt: stop + 1.
        ^self contentsOf: copy for: sequence
    ]
    class bufferFor: sequence size: size [
        ^(sequence isKindOf: ArrayedCollection) ifTrue: [sequence copyEmpty: size] ifFalse: [Array new: size]
    ]
    class contentsOf: buffer for: sequence [
        ^(sequence isKindOf: ArrayedCollection) ifTrue: [buffer] ifFalse: [sequence _like: buffer]
    ]

    class join: parts separatedBy: separator as: aClass [
        | all end append |
        all := aClass new: (parts inject: (parts size - 1 max: 0) * separator size into: [:sum :part | sum + part size]).
        end := 0.
        append := [:part | all replaceFrom: end + 1 to: (end := end + part size) with: part startingAt: 1].
        parts do: append separatedBy: [separator isEmpty ifFalse: [append value: separator]].
        ^all
    ]
    class zip: sequences [
        sequences do: [:each | sequences first _checkSizeOf: each].
        ^sequences first keys collect: [:index | sequences collect: [:each | each at: index]]
    ]

    "Signals why `new:` failed; why `at:put:` did, for elements that are Integers up to a limit, or
    any objects if that is nil."
    class refuseSize: size for: aClass [
        size isInteger ifFalse: [^WrongClass signalOn: size mustBe: SmallInteger].
        ^size < 0 ifTrue: [aClass primitiveFailed] ifFalse: [OutOfMemory new signal: 'out of memory']
    ]
    class refuse: array at: index put: object upTo: limit [
        array isReadOnly ifTrue: [^ReadOnlyObject signal].
        (index isInteger and: [index between: 1 and: array basicSize]) ifFalse: [^array _refuseIndex: index].
        ^ArgumentOutOfRange signalOn: object mustBeBetween: 0 and: limit
    ]
]
