Class extend [
    "The class's name, without those of its namespaces."
    name [ ^AbstractNamespace _lastOf: self _name ]

    "What a definition says of the class."
    comment: text [ (ClassInfo of: self) comment: text ]
    category: text [ (ClassInfo of: self) category: text ]
    classInstanceVariableNames: names [ self class instanceVariableNames: names ]

    "Does nothing; for a class to override."
    initialize [ ]

    "Defines a subclass, or changes one that exists."
    subclass: name [ ^self subclass: name environment: Namespace current ]
    subclass: name environment: namespace [
        ^ClassBuilder define: name asSymbol in: namespace under: self fields: #()
    ]
    subclass: name instanceVariableNames: fields classVariableNames: variables [
        ^self subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: nil
    ]
    subclass: name instanceVariableNames: fields classVariableNames: variables package: category [
        ^self variable: nil subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: nil category: category
    ]
    subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools [
        ^self variable: nil subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: nil
    ]
    subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category [
        ^self variable: nil subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category
    ]
    subclass: name classInstanceVariableNames: own instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools [
        ^((self subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools) class instanceVariableNames: own) instanceClass
    ]
    variableSubclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools [
        ^self variable: #pointer subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: nil
    ]
    variableSubclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category [
        ^self variable: #pointer subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category
    ]
    variableByteSubclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category [
        ^self variable: #byte subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category
    ]
    variableWordSubclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category [
        ^self variable: #word subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category
    ]
    variable: shape subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: shape fields: fields variables: variables pools: pools category: category
    ]
]

Metaclass extend [
    "Nil: only its class has a name."
    name [ ^nil ]
    primaryInstance [ ^self instanceClass ]
]

UndefinedObject extend [
    "Defines a class with no superclass."
    subclass: name [ ^ClassBuilder define: name asSymbol in: Namespace current under: nil fields: #() ]
    subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools [
        ^self subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: nil
    ]
    subclass: name instanceVariableNames: fields classVariableNames: variables poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: nil shape: nil fields: fields variables: variables pools: pools category: category
    ]
]
