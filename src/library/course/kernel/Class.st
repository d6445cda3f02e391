"What every class answers, after its own class-side methods."
class Class [
    "The class's name, as a String."
    name <primitive:#Class_NAME>

    "The classes above, nearest first."
    superclass <primitive:#Class_SUPERCLASS>
    allSuperclasses [ ^self superclass ifNil: [{}] ifNotNil: [:above | above withAllSuperclasses] ]
    withAllSuperclasses [ ^{self}, self allSuperclasses ]
    inheritsFrom: aClass [ ^self allSuperclasses identityIncludes: aClass ]
    includesBehavior: aClass [ ^self == aClass or: [self inheritsFrom: aClass] ]

    "The program's classes below, in the order of their definition."
    subclasses <primitive:#Class_SUBCLASSES>
    allSubclasses [ ^self subclasses flatCollect: [:below | below withAllSubclasses] ]
    withAllSubclasses [ ^{self}, self allSubclasses ]

    "The selectors of its own methods, in the order of their definition."
    selectors <primitive:#Class_SELECTORS>
    includesSelector: selector [ ^self selectors includes: selector ]

    "Whether instances have a method, inherited or not."
    canUnderstand: selector <primitive:#Class_CAN_UNDERSTAND>

    "The names of an instance's fields: all, or those that are not inherited."
    allInstVarNames <primitive:#Class_FIELD_NAMES>
    instVarNames [
        ^self allInstVarNames allButFirst: (self superclass ifNil: [0] ifNotNil: [:above | above instSize])
    ]
    instSize [ ^self allInstVarNames size ]

    "The class and its metaclass, from either."
    instanceSide <primitive:#Class_INSTANCE_SIDE>
    classSide [ ^self instanceSide class ]
    isClass [ ^true ]
    isMeta [ ^false ]

    _name <primitive:#Class_NAME>
    _hasClassMethod: selector <primitive:#Class_HAS_CLASS_METHOD>
    _elementString [ ^self displayString ]
]
