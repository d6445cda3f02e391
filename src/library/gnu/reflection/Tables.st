"Private: a dictionary whose entries the VM holds. A subclass defines `at:ifAbsent:`, `at:put:`,
`removeKey:ifAbsent:` and `_keys`, and gets the rest of Dictionary's protocol."
class Table : Collection [
    at: key [ ^self at: key ifAbsent: [NotFound signalOn: key what: 'key'] ]
    at: key ifPresent: present [ ^present value: (self at: key ifAbsent: [^nil]) ]
    at: key ifAbsentPut: block [ ^self at: key ifAbsent: [self at: key put: block value] ]
    includesKey: key [ self at: key ifAbsent: [^false]. ^true ]
    associationAt: key [ ^self associationAt: key ifAbsent: [NotFound signalOn: key what: 'key'] ]
    associationAt: key ifAbsent: absent [
        ^(self includesKey: key) ifTrue: [VariableBinding _key: key in: self] ifFalse: [absent value]
    ]
    add: association [ self at: association key put: association value. ^association ]
    removeKey: key [ ^self removeKey: key ifAbsent: [NotFound signalOn: key what: 'key'] ]
    keyAtValue: object [ ^self keyAtValue: object ifAbsent: [nil] ]
    keyAtValue: object ifAbsent: absent [ ^self _keys detect: [:key | (self at: key) == object] ifNone: absent ]

    size [ ^self _keys size ]
    keys [ ^IdentitySet withAll: self _keys ]
    values [ ^self _keys collect: [:key | self at: key] ]
    associations [ ^self _keys collect: [:key | self associationAt: key] ]
    keysDo: block [ self _keys do: block ]
    keysAndValuesDo: block [ self _keys do: [:key | block value: key value: (self at: key)] ]
    associationsDo: block [ self associations do: block ]
    do: block [ self values do: block ]
    select: test [ ^self _asDictionary select: test ]
    reject: test [ ^self _asDictionary reject: test ]
    collect: block [ ^self _asDictionary collect: block ]

    isDictionary [ ^true ]
    = other [ ^self == other ]
    hash [ ^self identityHash ]
    copy [ ]
    printOn: stream [
        stream nextPutAll: self class name; nextPutAll: ' ('; nl.
        self keysAndValuesDo: [:key :value | stream tab; print: key; nextPutAll: '->'; print: value; nl].
        stream nextPut: $)
    ]
    displayString [ ^self printString ]
    displayNl [ self printNl ]

    _asDictionary [
        ^self _keys inject: IdentityDictionary new into: [:all :key | all at: key put: (self at: key); yourself]
    ]
]

"A class's own class variables."
class ClassPool : Table [
    | _environment |

    at: name ifAbsent: absent [
        ^(self _keys includes: name) ifTrue: [_environment _ownVariableAt: name] ifFalse: [absent value]
    ]
    at: name put: value [ ^_environment _ownVariableAt: name put: value ]
    removeKey: name ifAbsent: absent [
        | value |
        value := self at: name ifAbsent: [^absent value].
        _environment _removeVariable: name.
        ^value
    ]
    name [ ^_environment name ]

    class _of: aClass [ ^self basicNew _of: aClass ]
    _of: aClass [ _environment := aClass ]
    _keys [ ^_environment _variableNames ]
]

"A class's own methods, by selector."
class MethodDictionary : Table [
    | _class |

    at: selector ifAbsent: absent [ ^_class compiledMethodAt: selector ifAbsent: absent ]
    at: selector put: method [ ^_class addSelector: selector withMethod: method ]
    removeKey: selector ifAbsent: absent [ ^_class removeSelector: selector ifAbsent: absent ]

    class _of: aClass [ ^self basicNew _of: aClass ]
    _of: aClass [ _class := aClass ]
    _keys [ ^_class selectors asArray ]
]

"A global or a class variable, as `#{Name}` makes. It reads and assigns the variable itself."
class VariableBinding : Association [
    | _environment |

    "The variable's value, which is nil until it is defined."
    value [ ^_environment at: self key ifAbsent: [nil] ]
    value: object [ _environment at: self key put: object ]
    isDefined [ ^_environment includesKey: self key ]

    "The table that it is in, and its name with that table's."
    environment [ ^_environment ]
    path [ ^_environment name asString, '.', self key ]

    = other [ ^self class == other class and: [self key == other key and: [_environment == other environment]] ]
    hash [ ^self key hash ]
    printOn: stream [ stream nextPut: ${; nextPutAll: self path; nextPut: $} ]
    storeOn: stream [ stream nextPut: $#; print: self ]

    class _key: name in: table [ ^self basicNew key: name; _environment: table ]
    class _named: path seenFrom: user [
        | holder table |
        holder := user ifNotNil: [user isBehavior ifTrue: [user] ifFalse: [user class]].
        (path size = 1 and: [holder notNil and: [holder _variableNames includes: path first]])
            ifTrue: [^self _key: path first in: holder classPool].
        table := path allButLast inject: (holder ifNil: [Namespace current] ifNotNil: [holder environment])
            into: [:outer :name | outer at: name].
        ^self _key: path last in: (table isBehavior ifTrue: [table classPool] ifFalse: [table])
    ]
    _environment: table [ _environment := table ]
]
