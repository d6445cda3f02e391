"Something that answers `value` and `value:`, and tells its dependents when the value is set."
class ValueAdaptor [
    class new [ ^self shouldNotImplement ]

    "The value."
    value [ ^self subclassResponsibility ]
    value: object [ ^self subclassResponsibility ]

    printOn: stream [ stream print: self class; nextPut: $(; print: self value; nextPut: $) ]
]

"A ValueAdaptor that holds its value itself."
class ValueHolder : ValueAdaptor [
    | _value |

    "A holder of nil, or of an object. The null one ignores what it is given."
    class new [ ^self basicNew initialize ]
    class with: object [ ^self new value: object ]
    class null [ ^NullValueHolder uniqueInstance ]

    value [ ^_value ]
    value: object [ _value := object. self changed: #value ]
]

"A ValueAdaptor whose value is always nil."
class NullValueHolder : ValueAdaptor [
    class | Only |

    "The one instance."
    class uniqueInstance [ ^Only ifNil: [Only := self basicNew] ]

    value [ ^nil ]
    value: object [ ]
]

"A ValueAdaptor for a value that is somewhere else."
class PluggableAdaptor : ValueAdaptor [
    | _getBlock _putBlock |

    "An adaptor by two blocks, by an object's accessors, or for an element of a collection."
    class getBlock: get putBlock: put [ ^self basicNew getBlock: get putBlock: put ]
    class on: object getSelector: get putSelector: put [
        ^self getBlock: [object perform: get] putBlock: [:value | object perform: put with: value]
    ]
    class on: object aspect: selector [ ^self on: object getSelector: selector putSelector: (selector, ':') asSymbol ]
    class on: collection index: index [
        ^self getBlock: [collection at: index] putBlock: [:value | collection at: index put: value]
    ]
    class on: dictionary key: key [ ^self on: dictionary index: key ]

    "Sets the blocks."
    getBlock: get putBlock: put [ _getBlock := get. _putBlock := put ]

    value [ ^_getBlock value ]
    value: object [ _putBlock value: object. self changed: #value ]
]

"A PluggableAdaptor that keeps a new value to itself until it is sent `trigger`."
class DelayedAdaptor : PluggableAdaptor [
    | _value _delayed |

    "Hands on the value that is waiting, if one is."
    trigger [ _delayed == true ifTrue: [_delayed := false. super value: _value] ]

    value [ ^_delayed == true ifTrue: [_value] ifFalse: [super value] ]
    value: object [ _value := object. _delayed := true ]
]
