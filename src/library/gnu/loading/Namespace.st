"Variables by name. In the VM each is a global whose name starts with the namespace's path."
class AbstractNamespace : Collection [
    | _globalName |

    "The value of a variable, here or in a namespace around this one."
    at: name [ ^self at: name ifAbsent: [NotFound signalOn: name what: 'key'] ]
    at: name ifAbsent: absent [
        ^self hereAt: name ifAbsent: [self superspace ifNil: absent ifNotNil: [:outer | outer at: name ifAbsent: absent]]
    ]
    at: name ifPresent: present [ ^present value: (self at: name ifAbsent: [^nil]) ]
    includesKey: name [ self at: name ifAbsent: [^false]. ^true ]

    "The value of a variable of this very namespace."
    hereAt: name [ ^self hereAt: name ifAbsent: [NotFound signalOn: name what: 'key'] ]
    hereAt: name ifAbsent: absent [
        ^(self definesKey: name) ifTrue: [self _globalAt: (self _pathOf: name)] ifFalse: [absent value]
    ]
    definesKey: name [ ^name isString and: [self _hasGlobal: (self _pathOf: name)] ]

    "Defines, changes or removes a variable of this namespace."
    at: name put: value [ ^self _globalAt: (self _pathOf: name) put: value ]
    at: name ifAbsentPut: block [ ^self at: name ifAbsent: [self at: name put: block value] ]
    removeKey: name [ ^self removeKey: name ifAbsent: [NotFound signalOn: name what: 'key'] ]
    removeKey: name ifAbsent: absent [
        | value |
        value := self hereAt: name ifAbsent: [^absent value].
        self _removeGlobal: (self _pathOf: name).
        ^value
    ]

    "The variables of this very namespace."
    definedKeys [ ^(self _namesAfter: self _prefix) asSet ]
    keys [ ^self definedKeys ]
    keysDo: block [ (self _namesAfter: self _prefix) do: block ]
    keysAndValuesDo: block [ self keysDo: [:name | block value: name value: (self hereAt: name)] ]
    do: block [ self keysAndValuesDo: [:name :value | block value: value] ]
    size [ ^(self _namesAfter: self _prefix) size ]

    "The namespace around this one, or nil; a new one inside it."
    superspace [ ^AbstractNamespace _around: _globalName ]
    addSubspace: name [
        ^self at: name put: (Namespace basicNew _globalName: (self _pathOf: name) asSymbol)
    ]

    "Its own name, and that with the names of those around it."
    name [ ^AbstractNamespace _lastOf: _globalName ]
    printOn: stream [ stream nextPutAll: _globalName ]
    isNamespace [ ^true ]

    class _lastOf: path [ ^(path copyFrom: (path lastIndexOf: $.) + 1 to: path size) asSymbol ]
    class _around: path [
        | dot |
        dot := path lastIndexOf: $..
        ^dot = 0 ifTrue: [Smalltalk] ifFalse: [Smalltalk _globalAt: (path copyFrom: 1 to: dot - 1)]
    ]
    _globalName: path [ _globalName := path ]
    _prefix [ ^_globalName, '.' ]
    _pathOf: name [ ^self _prefix, name ]
    _searchPath [ ^{_globalName}, self superspace _searchPath ]
    _variableAt: name [ ^self at: name ifAbsent: [nil] ]
    _variableAt: name put: value [ ^self at: name put: value ]
    _globalAt: path <primitive:#SystemDictionary_AT>
    _globalAt: path put: value <primitive:#SystemDictionary_AT_PUT>
    _hasGlobal: path <primitive:#SystemDictionary_INCLUDES_KEY>
    _removeGlobal: path <primitive:#SystemDictionary_REMOVE>
    _namesAfter: prefix <primitive:#Namespace_NAMES>
]

"A namespace inside another."
class Namespace : AbstractNamespace [
    class | Current |

    "The namespace that new classes go into, and whose variables statements see."
    class current [ ^Current ifNil: [Smalltalk] ]
    class current: namespace [ Current := namespace ]

    class _currentPath [ ^Current ifNil: [#()] ifNotNil: [Current _searchPath] ]
]

"A namespace with none around it."
class RootNamespace : AbstractNamespace [
    superspace [ ^nil ]
    _searchPath [ ^{_globalName} ]
]

"The class of `Smalltalk`: the globals, and the process."
class SystemDictionary : RootNamespace [
    "The Strings after `-a` on the command line."
    arguments <primitive:#SystemDictionary_ARGUMENTS>

    _prefix [ ^'' ]
    _pathOf: name [ ^name ]
    _searchPath [ ^#() ]
]
