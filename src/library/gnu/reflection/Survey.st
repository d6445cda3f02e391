"Private: the longer and rarer parts of reflection, kept apart so that only their users compile
them."
class Survey [
    "A Set of all the classes under one. Under a class of the library, that loads them all."
    class below: aClass [
        | found |
        aClass isMetaclass ifTrue: [^(self below: aClass instanceClass) collect: [:each | each class]].
        found := Set new.
        aClass _isLibrary ifTrue: [
            Smalltalk withAllSubspacesDo: [:namespace |
                namespace allClassesDo: [:each | (each _isLibrary and: [each inheritsFrom: aClass]) ifTrue: [found add: each]]]].
        {aClass}, found asArray do: [:each | self add: each _programSubclasses to: found].
        ^found
    ]
    class add: classes to: found [
        classes do: [:each | found add: each. self add: each _programSubclasses to: found]
    ]

    class print: aClass indent: indent [
        Transcript showCr: (String new: indent withAll: $ ), aClass _name.
        (aClass subclasses asArray sort: [:a :b | a _name <= b _name])
            do: [:each | self print: each indent: indent + aClass hierarchyIndent]
    ]
    class printAround: aClass [
        | indent |
        indent := 0.
        aClass allSuperclasses reverseDo: [:each |
            Transcript showCr: (String new: indent withAll: $ ), each _name.
            indent := indent + aClass hierarchyIndent].
        self print: aClass indent: indent
    ]

    "The library's private selectors are left out."
    class selectorsOf: classes [
        | all |
        all := IdentitySet new.
        classes do: [:each |
            each _selectors do: [:selector | (each _isLibrary and: [selector first = $_]) ifFalse: [all add: selector]]].
        ^all
    ]
    class classVariablesOf: classes [
        ^classes inject: IdentitySet new into: [:all :each | all addAll: each _variableNames; yourself]
    ]
    class joined: names [ ^names inject: '' into: [:text :name | text, name, ' '] ]

    class shapeOf: aClass [
        aClass isFixed ifTrue: [^nil].
        aClass withAllSuperclassesDo: [:each | (ClassInfo of: each) shape ifNotNil: [:declared | ^declared]].
        ^aClass _format == #word ifTrue: [#uint] ifFalse: [aClass _format]
    ]
    class kindOfSubclass: aClass [
        aClass isFixed ifTrue: [^'subclass:'].
        ^aClass shape == #pointer ifTrue: ['variableSubclass:'] ifFalse: ['variable: ', aClass shape printString, 'subclass:']
    ]
    class refuseSize: size [
        size isInteger ifFalse: [^WrongClass signalOn: size mustBe: SmallInteger].
        ^size < 0 ifTrue: [InvalidSize signalOn: size] ifFalse: [OutOfMemory _raise: 'the heap has no room for an object so large']
    ]

    class compile: source in: aClass category: category [
        ^((Directive text: (self textOf: source)) defineIn: aClass category: category)
            ifNotNil: [:selector | CompiledMethod _currentIn: aClass selector: selector]
    ]
    class evaluate: source for: receiver [
        "Plain statements run as one, so an error ends them all."
        | whole |
        whole := Directive text: (self textOf: source).
        ^(whole outline allSatisfy: [:each | each kind == #statement: or: [each kind == #declare:]])
            ifTrue: [Loader contain: [whole runApartFor: receiver]]
            ifFalse: [Loader load: whole text named: whole file]
    ]
    class try: block ifError: handler [
        ^Loader run: block onCompileError: [:error | handler cull: error file cull: error line cull: error detail]
    ]
    class textOf: source [ ^source isCharacterArray ifTrue: [source] ifFalse: [source upToEnd] ]
]
