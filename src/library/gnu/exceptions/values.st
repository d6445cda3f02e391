"An operation met an object that it cannot work with."
class InvalidValue : Error [
    | _value |

    "Signals the error for an object."
    class signalOn: value [ ^self new value: value; signal ]
    class signalOn: value reason: text [ ^self new value: value; messageText: text; signal ]

    "The object."
    value [ ^_value ]
    value: value [ _value := value ]

    description [ ^'unknown error' ]
    messageText [ ^self _invalid: 'value' because: self basicMessageText ]

    _invalid: noun because: reason [ ^'Invalid ', noun, ' ', _value displayString, ': ', reason displayString ]
]

"An object cannot do this as it now is."
class InvalidState : InvalidValue [
    messageText [ ^_value displayString, ' is in an invalid state: ', self basicMessageText displayString ]
]

"An object without indexed fields was given an index."
class NotIndexable : InvalidValue [
    description [ ^'object not indexable' ]
]

"A literal, or another read-only object, was to be changed."
class ReadOnlyObject : InvalidValue [
    description [ ^'object is read-only' ]
]

"An element was asked of an empty collection."
class CollectionIsEmpty : InvalidValue [
    description [ ^'the collection is empty' ]
]

"A process that has ended was to run."
class ProcessTerminated : InvalidValue [
    description [ ^'process has/was already terminated' ]
]

"A process cannot do this as it now is."
class InvalidProcessState : InvalidValue [
    description [ ^'invalid operation for this process' ]
]

"An argument is of a class that does not suit."
class WrongClass : InvalidValue [
    | _validClasses |

    "Signals the error for an object, with a class or a collection of classes."
    class signalOn: value mustBe: classes [
        ^self new validClasses: ((classes isBehavior or: [classes isCharacterArray]) ifTrue: [{classes}] ifFalse: [classes]); value: value; signal
    ]

    "The classes that would do, and their names as `an Array or a String`."
    validClasses [ ^_validClasses ]
    validClasses: classes [ _validClasses := classes ]
    validClassesString [
        | text left |
        text := ''.
        left := _validClasses size.
        _validClasses do: [:each |
            left := left - 1.
            text := text, (each isCharacterArray ifTrue: [each] ifFalse: [each article, ' ', each name]), (#('' ' or ' ', ') at: (left min: 2) + 1)].
        ^text
    ]

    description [ ^'wrong argument type' ]
    messageText [
        _validClasses == nil ifTrue: [^'Invalid argument ', _value printString].
        ^self _invalid: 'argument' because: 'must be ', self validClassesString
    ]
]

"A condition is neither true nor false."
class MustBeBoolean : WrongClass [
    class signalOn: value [ ^self signalOn: value mustBe: Boolean ]
]

"An argument does not suit."
class InvalidArgument : InvalidValue [
    messageText [ ^self _invalid: 'argument' because: self basicMessageText ]
]

"A name is in use."
class AlreadyDefined : InvalidArgument [
    description [ ^'symbol already defined' ]
]

"No collection can have this size."
class InvalidSize : InvalidArgument [
    description [ ^'invalid size' ]
]

"A key or an element is not there."
class NotFound : InvalidArgument [
    "Signals the error for an object, with a word for what it is."
    class signalOn: value what: noun [ ^self signalOn: value reason: noun, ' not found' ]

    description [ ^'not found' ]
]

"There is no package of this name."
class PackageNotAvailable : NotFound [
    class signal: name [ ^self signalOn: name what: 'package' ]
    class signal: name reason: text [ ^self signalOn: name reason: text ]

    isResumable [ ^true ]
]

"An argument is outside its bounds."
class ArgumentOutOfRange : InvalidArgument [
    | _low _high |

    "Signals the error for an object."
    class signalOn: value mustBeBetween: low and: high [
        ^self new value: value; low: low; high: high;
            messageText: (Loader isRegressionTest
                ifTrue: ['argument out of range']
                ifFalse: ['argument must be between ', low printString, ' and ', high printString]);
            signal
    ]

    "The bounds."
    low [ ^_low ]
    low: bound [ _low := bound ]
    high [ ^_high ]
    high: bound [ _high := bound ]

    description [ ^'argument out of range' ]
]

"An index is outside a collection."
class IndexOutOfRange : ArgumentOutOfRange [
    | _collection |

    "Signals the error for a collection."
    class signalOn: collection withIndex: index [ ^self new collection: collection; value: index; signal ]

    "The collection. The index is the `value`."
    collection [ ^_collection ]
    collection: collection [ _collection := collection ]

    description [ ^'index out of range' ]
    messageText [ ^self _invalid: 'index' because: self basicMessageText ]

    class _raiseIndex: index size: size [
        index isInteger ifFalse: [^WrongClass signalOn: index mustBe: SmallInteger].
        ^self signalOn: nil withIndex: index
    ]
]

KeyNotFound extend [
    class _raiseKey: key [ ^NotFound signalOn: key what: 'key' ]
]
