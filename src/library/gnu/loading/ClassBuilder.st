"Private: makes classes, and changes those that a definition names again."
class ClassBuilder [
    "The class of a name in a namespace, with these fields under this superclass. One of the
    library's is reopened and keeps what it has, unless the superclass shows that another is meant."
    class define: name in: namespace under: superclass fields: fields [
        | old |
        old := namespace hereAt: name ifAbsent: [nil].
        (old isClass and: [old _name = (namespace _pathOf: name) asString]) ifTrue: [
            old _isLibrary ifFalse: [^self reshape: old under: superclass fields: fields].
            old superclass == superclass ifTrue: [^self add: fields to: old]].
        ^namespace at: name put: (self create: (namespace _pathOf: name) under: superclass fields: fields)
    ]

    "Adds those of the fields that a class or a metaclass does not declare yet."
    class add: fields to: aClass [
        | known new |
        known := aClass instVarNames.
        new := fields reject: [:name | known includes: name asSymbol].
        new isEmpty ifTrue: [^aClass].
        ^self reshape: aClass under: aClass superclass fields: (self ownFieldsOf: aClass), new
    ]

    class reshape: aClass under: superclass fields: fields [
        (aClass superclass == superclass and: [aClass instVarNames = (fields collect: [:each | each asSymbol]) asArray])
            ifFalse: [aClass _reshapeUnder: superclass fields: fields asArray shape: nil].
        ^aClass
    ]

    class ownFieldsOf: aClass [
        ^aClass _fieldNames allButFirst: (aClass superclass ifNil: [0] ifNotNil: [:above | above instSize])
    ]
    class create: name under: superclass fields: fields <primitive:#Behavior_CREATE>
]

"Private: what the VM need not know of a class: its comment, its category and its pools."
class ClassInfo [
    | _comment _category _pools |
    class | All |

    class of: aClass [
        All ifNil: [All := IdentityDictionary new].
        ^All at: aClass _instanceSide ifAbsentPut: [self basicNew]
    ]

    "The pools that a class imports or inherits, nearest first."
    class poolsOf: aClass [
        | pools next |
        pools := #().
        next := All ifNotNil: [aClass _instanceSide].
        [next == nil] whileFalse: [
            All at: next ifPresent: [:info | pools := pools, info pools].
            next := next superclass].
        ^pools
    ]

    "The paths of the namespaces that a class's methods see, or code that runs for a receiver."
    class searchPathOf: aClass [
        | path next |
        path := #().
        (self poolsOf: aClass) do: [:pool | pool isNamespace ifTrue: [path := path, pool _searchPath]].
        next := aClass _instanceSide.
        [next == nil] whileFalse: [
            (next _name includes: $.) ifTrue: [path := path, next environment _searchPath].
            next := next superclass].
        ^path, Namespace _currentPath
    ]
    class searchPathFor: receiver [
        ^self searchPathOf: (receiver isBehavior ifTrue: [receiver] ifFalse: [receiver class])
    ]

    "The variables of the pools that are no namespaces, but for those that class variables hide."
    class pooledNamesFor: aClass [
        | names |
        names := #().
        (self poolsOf: aClass) do: [:pool | pool isNamespace ifFalse: [names := names, (self _namesIn: pool)]].
        ^names isEmpty ifTrue: [names] ifFalse: [names copyWithoutAll: aClass _instanceSide allClassVarNames]
    ]
    class poolWith: name for: user [
        ^(self poolsOf: (user isBehavior ifTrue: [user] ifFalse: [user class]))
            detect: [:pool | pool isBehavior ifTrue: [pool _variableNames includes: name] ifFalse: [pool includesKey: name]]
    ]
    class _namesIn: pool [
        ^pool isBehavior ifTrue: [pool _variableNames] ifFalse: [pool keys asArray select: [:key | key isString]]
    ]

    comment [ ^_comment ]
    comment: text [ _comment := text ]
    category [ ^_category ]
    category: text [ _category := text ]
    pools [ ^_pools ifNil: [#()] ]
    pools: pools [ _pools := pools ]
]
