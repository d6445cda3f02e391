"Variables by name. In the VM each is a global whose name starts with the namespace's path."
class AbstractNamespace : Table [
    | _globalName |

    "The value of a variable, here or in a namespace around this one. Its name also does as a message."
    at: name ifAbsent: absent [
        (self definesKey: name) ifTrue: [^self _globalAt: (self _pathOf: name)].
        ^self superspace ifNil: absent ifNotNil: [:outer | outer at: name ifAbsent: absent]
    ]
    doesNotUnderstand: message [
        | name |
        name := message selector.
        (name first isUppercase and: [message arguments size < 2]) ifFalse: [^super doesNotUnderstand: message].
        message arguments isEmpty ifTrue: [^self at: name ifAbsent: [super doesNotUnderstand: message]].
        ^self at: name allButLast asSymbol put: message arguments first
    ]

    "The value of a variable of this very namespace."
    hereAt: name [ ^self hereAt: name ifAbsent: [NotFound signalOn: name what: 'key'] ]
    hereAt: name ifAbsent: absent [
        ^(self definesKey: name) ifTrue: [self _globalAt: (self _pathOf: name)] ifFalse: [absent value]
    ]
    definesKey: name [ ^name isCharacterArray and: [self _hasGlobal: (self _pathOf: name)] ]
    definedKeys [ ^IdentitySet withAll: self _ownKeys ]
    inheritedKeys [ ^self superspace ifNil: [IdentitySet new] ifNotNil: [:outer | outer keys] ]

    "Defines, changes or removes a variable of this namespace. `set:to:` changes the nearest."
    at: name put: value [ ^self _globalAt: (self _pathOf: name) put: value ]
    define: name [ self hereAt: name ifAbsent: [self at: name put: nil] ]
    set: name to: value [ ^self set: name to: value ifAbsent: [NotFound signalOn: name what: 'key'] ]
    set: name to: value ifAbsent: absent [
        (self definesKey: name) ifTrue: [^self at: name put: value].
        ^self superspace ifNil: absent ifNotNil: [:outer | outer set: name to: value ifAbsent: absent]
    ]
    removeKey: name ifAbsent: absent [
        | value |
        value := self hereAt: name ifAbsent: [^absent value].
        self _removeGlobal: (self _pathOf: name).
        ^value
    ]

    "Its classes."
    classAt: name [ ^self classAt: name ifAbsent: [NotFound signalOn: name what: 'class'] ]
    classAt: name ifAbsent: absent [
        | found |
        found := self at: name asSymbol ifAbsent: [nil].
        ^found isClass ifTrue: [found] ifFalse: [absent value]
    ]
    includesClassNamed: name [ ^(self at: name asSymbol ifAbsent: [nil]) isClass ]
    includesGlobalNamed: name [ ^(self includesKey: name asSymbol) and: [(self includesClassNamed: name) not] ]
    allClassesDo: block [ self _ownKeys do: [:name | (self at: name) isClass ifTrue: [block value: (self at: name)]] ]
    allMetaclassesDo: block [ self allClassesDo: [:each | block value: each class] ]
    allBehaviorsDo: block [ self allClassesDo: [:each | block value: each; value: each class] ]

    "The namespaces around this one, and inside it."
    superspace [ ^AbstractNamespace _around: _globalName ]
    environment [ ^self superspace ]
    allSuperspaces [
        ^self superspace ifNil: [OrderedCollection new] ifNotNil: [:outer | outer allSuperspaces addFirst: outer; yourself]
    ]
    allSuperspacesDo: block [ self allSuperspaces do: block ]
    subspaces [
        ^IdentitySet withAll: ((self _ownKeys collect: [:name | self at: name])
            select: [:each | each isNamespace and: [each superspace == self]])
    ]
    subspacesDo: block [ self subspaces do: block ]
    allSubspaces [ ^self withAllSubspaces remove: self; yourself ]
    allSubspacesDo: block [ self subspacesDo: [:each | each withAllSubspacesDo: block] ]
    withAllSubspaces [ | all | all := IdentitySet new. self withAllSubspacesDo: [:each | all add: each]. ^all ]
    withAllSubspacesDo: block [ block value: self. self allSubspacesDo: block ]
    addSubspace: name [
        | old |
        old := self hereAt: name ifAbsent: [nil].
        ^old isNamespace ifTrue: [old] ifFalse: [self at: name put: (Namespace basicNew _globalName: (self _pathOf: name) asSymbol)]
    ]
    removeSubspace: name [ | old | old := self removeKey: name. old _ownKeys do: [:each | old removeKey: each]. ^old ]

    "Makes the variables of another namespace visible to the code that is compiled in this one."
    import: namespace [ Namespace _imports: self add: namespace ]
    addSharedPool: namespace [ self import: namespace ]

    "Runs a block with this as the current namespace."
    whileCurrentDo: block [
        | outer |
        outer := Namespace current.
        Namespace current: self.
        ^block ensure: [Namespace current: outer]
    ]

    "Its own name, and that with the names of those around it."
    name [ ^AbstractNamespace _lastOf: _globalName ]
    nameIn: namespace [ ^namespace _shorten: _globalName asString ]
    printOn: stream [ stream nextPutAll: self name ]
    storeOn: stream [ self superspace ifNotNil: [:outer | stream store: outer; nextPut: $.]. self printOn: stream ]
    isNamespace [ ^true ]
    isSmalltalk [ ^self == Smalltalk ]

    class _lastOf: path [ ^(path copyFrom: (self _lastDotIn: path) + 1 to: path size) asSymbol ]
    class _around: path [
        | dot |
        dot := self _lastDotIn: path.
        ^dot = 0 ifTrue: [Smalltalk] ifFalse: [Smalltalk _globalAt: (path copyFrom: 1 to: dot - 1)]
    ]
    class _lastDotIn: path [ path size to: 1 by: -1 do: [:index | (path at: index) == $. ifTrue: [^index]]. ^0 ]
    _globalName [ ^_globalName ]
    _globalName: path [ _globalName := path ]
    _prefix [ ^_globalName asString, '.' ]
    _pathOf: name [ ^self _prefix, name ]
    _shorten: path [ ^(path startsWith: self _prefix) ifTrue: [path allButFirst: self _prefix size] ifFalse: [path] ]
    _ownKeys [ ^self _namesAfter: self _prefix ]
    _keys [ ^self superspace ifNil: [self _ownKeys] ifNotNil: [:outer | (self _ownKeys, outer _keys) asSet asArray] ]
    _searchPath [ ^{_globalName}, (Namespace _pathImportedBy: self), (self superspace ifNil: [#()] ifNotNil: [:outer | outer _searchPath]) ]
    _variableAt: name [ ^self at: name ifAbsent: [nil] ]
    _globalAt: path <primitive:#SystemDictionary_AT>
    _globalAt: path put: value <primitive:#SystemDictionary_AT_PUT>
    _hasGlobal: path <primitive:#SystemDictionary_INCLUDES_KEY>
    _removeGlobal: path <primitive:#SystemDictionary_REMOVE>
    _namesAfter: prefix <primitive:#Namespace_NAMES>
]

"A namespace inside another."
class Namespace : AbstractNamespace [
    class | Imports |

    "The namespace that new classes go into, and whose variables statements see."
    class current [ ^Loader namespace ifNil: [Smalltalk] ]
    class current: namespace [ Loader namespace: namespace ]

    class _imports: importer add: namespace [
        namespace isNamespace ifFalse: [^self _unsupported: 'Pools of a namespace that are no namespaces'].
        Imports := (Imports ifNil: [#()]) copyWith: importer -> namespace.
        Loader namespace: self current
    ]
    class _pathImportedBy: importer [
        ^((Imports ifNil: [^#()]) select: [:each | each key == importer]) collect: [:each | each value _globalName]
    ]
]

"A namespace with none around it."
class RootNamespace : AbstractNamespace [
    superspace [ ^nil ]
]
