"What classes and metaclasses share: a superclass, fields and methods."
class Behavior [
    "Makes an instance. `new` also sends it `initialize`."
    basicNew <primitive:#Object_Class_BASICNEW>
    new [ ^self basicNew initialize ]

    "Makes an instance with so many indexed elements."
    basicNew: size <primitive:#Object_Class_BASICNEW_SIZED> [ ^self _refuseSize: size ]
    new: size [ ^(self basicNew: size) initialize ]

    "The instances that are alive. Finding them takes a search of the heap."
    allInstances <primitive:#Class_ALL_INSTANCES>
    allInstancesDo: block [ self allInstances do: block ]
    someInstance [ ^self allInstances at: 1 ifAbsent: [nil] ]
    instanceCount [ ^self allInstances size ]

    "The classes above, nearest first."
    superclass <primitive:#Class_SUPERCLASS>
    allSuperclasses [ ^self withAllSuperclasses removeFirst; yourself ]
    withAllSuperclasses [
        | all next |
        all := OrderedCollection new.
        next := self.
        [next == nil] whileFalse: [all add: next. next := next superclass].
        ^all
    ]
    allSuperclassesDo: block [ self allSuperclasses do: block ]
    withAllSuperclassesDo: block [ self withAllSuperclasses do: block ]
    inheritsFrom: aClass [ ^self superclass notNil and: [self superclass includesBehavior: aClass] ]
    includesBehavior: aClass [ ^self == aClass or: [self inheritsFrom: aClass] ]

    "Whether instances have a method, inherited or not."
    canUnderstand: selector <primitive:#Class_CAN_UNDERSTAND>

    "How many named fields an instance has."
    instSize [ ^self _fieldNames size ]

    "What an instance has besides its fields."
    isVariable [ ^self _format notNil ]
    isFixed [ ^self _format isNil ]
    isPointers [ ^self _format isNil or: [self _format == #pointer] ]
    isBits [ ^self isPointers not ]

    "True."
    isBehavior [ ^true ]

    _name <primitive:#Class_NAME>
    _format <primitive:#Behavior_FORMAT>
    _removeMethod: selector <primitive:#Class_REMOVE_METHOD>
    _reshapeUnder: superclass fields: fields format: format <primitive:#Class_RESHAPE>
    _fieldNames <primitive:#Class_FIELD_NAMES>
    _selectors <primitive:#Class_SELECTORS>
    _instanceSide <primitive:#Class_INSTANCE_SIDE>
    _isLibrary <primitive:#Behavior_IS_LIBRARY>
    _programSubclasses <primitive:#Class_SUBCLASSES>
    _variableNames <primitive:#Behavior_VARIABLE_NAMES>
    _ownVariableAt: name <primitive:#Behavior_VARIABLE_AT>
    _ownVariableAt: name put: value <primitive:#Behavior_VARIABLE_AT_PUT>
    _removeVariable: name <primitive:#Behavior_REMOVE_VARIABLE>
]

"A Behavior with a name."
class ClassDescription : Behavior [ ]

"What every class answers, after its own class-side methods."
class Class : ClassDescription [
    "True."
    isClass [ ^true ]
]

"The class of a class, which holds its class-side methods and fields."
class Metaclass : ClassDescription [
    "The class that is the one instance."
    instanceClass [ ^self _instanceSide ]
    soleInstance [ ^self _instanceSide ]

    "True."
    isMetaclass [ ^true ]
]
