Behavior extend [
    "The names of an instance's fields: all, or those that are not inherited."
    allInstVarNames [ ^self _fieldNames collect: [:name | self _shownField: name] ]
    instVarNames [ ^(ClassBuilder ownFieldsOf: self) collect: [:name | self _shownField: name] ]

    "Gives the class or the metaclass these fields, by their names with blanks between."
    instanceVariableNames: names [ ClassBuilder reshape: self under: self superclass fields: names substrings ]

    "Before a `!`, makes the chunks that follow into methods."
    methodsFor: category [ ^{self. category} ]
    methodsFor: category ifTrue: condition [ ^{condition ifTrue: [self]. category} ]

    "Compiles and installs a method."
    compile: source [ ^(Directive text: source) defineIn: self category: nil ]

    _shownField: name [ ^(name first = $_ ifTrue: [name allButFirst] ifFalse: [name]) asSymbol ]
    _reshapeUnder: superclass fields: fields shape: shape <primitive:#Class_RESHAPE>
]

Class extend [
    "The class's name, and the namespace that it is in."
    name [ ^AbstractNamespace _lastOf: self _name ]
    environment [ ^AbstractNamespace _around: self _name ]
    printOn: stream [ stream nextPutAll: self _name ]

    "What a definition says of the class."
    comment [ ^(ClassInfo of: self) comment ]
    comment: text [ (ClassInfo of: self) comment: text ]
    category [ ^(ClassInfo of: self) category ]
    category: text [ (ClassInfo of: self) category: text ]
    import: pool [ (ClassInfo of: self) pools: ((ClassInfo of: self) pools copyWith: pool) ]

    "The names of the class variables: its own, or the inherited ones too."
    classVarNames [ ^self _variableNames asSet ]
    allClassVarNames [ ^(self withAllSuperclasses inject: #() into: [:all :each | all, each _variableNames]) asSet ]

    "Defines a subclass, or changes one that exists."
    subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category [
        | made |
        made := ClassBuilder define: name in: Namespace current under: self fields: fields substrings.
        variables substrings do: [:each | made _ownVariableAt: each].
        pools substrings do: [:each | made import: (Namespace current at: each)].
        category ifNotNil: [made category: category].
        ^made
    ]

    _variableAt: name [ ^self _ownVariableAt: name ]
    _variableAt: name put: value [ ^self _ownVariableAt: name put: value ]
]
