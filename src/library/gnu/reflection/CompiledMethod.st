"A method, as an object."
class CompiledMethod [
    "The primitives count on the order of the first three fields."
    | _methodClass _selector _serial _category |

    "Where it is installed, or was."
    methodClass [ ^_methodClass ]
    selector [ ^_selector ]
    method [ ]

    "Its arguments and temporaries."
    numArgs [ ^_selector numArgs ]
    numTemps [ ^self temporaries size ]
    arguments [ ^self _variables copyFrom: 1 to: self numArgs ]
    temporaries [ ^self _variables allButFirst: self numArgs ]

    "Its source. That of a library method is in stvm's own syntax."
    methodSourceString [ ^self _source at: 1 ]
    methodSourceCode [ ^self methodSourceString ]
    methodRecompilationSourceString [ ^self methodSourceString ]
    methodFormattedSourceString [ ^self methodSourceString ]
    methodSourceFile [ ^self _source at: 2 ]
    methodCategory [
        _category ifNotNil: [^_category].
        self _pragmas do: [:pair | (pair at: 1) == #category: ifTrue: [^(pair at: 2) at: 1]].
        ^(self _source at: 4) ifNil: ['still unclassified']
    ]
    methodCategory: text [ _category := text ]

    "Its pragmas, as Messages."
    attributes [
        ^(self _pragmas reject: [:pair | #(category: comment:) includes: (pair at: 1)])
            collect: [:pair | Message selector: (pair at: 1) arguments: (pair at: 2)]
    ]
    attributesDo: block [ self attributes do: block ]
    attributeAt: selector [ ^self attributeAt: selector ifAbsent: [NotFound signalOn: selector what: 'attribute'] ]
    attributeAt: selector ifAbsent: absent [ ^self attributes detect: [:each | each selector == selector] ifNone: absent ]
    isAnnotated [ ^self attributes notEmpty ]
    primitive [ ^0 ]

    "What it names. A field is given by its name or its number."
    literals [ ^self _references at: 1 ]
    refersTo: symbol [ ^self literals includes: symbol ]
    reads: field [ ^self _references: 2 include: field ]
    assigns: field [ ^self _references: 3 include: field ]
    accesses: field [ ^(self reads: field) or: [self assigns: field] ]
    isAbstract [ ^self refersTo: #subclassResponsibility ]

    "Runs it, for a receiver of its class."
    valueWithReceiver: receiver withArguments: arguments <primitive:#CompiledMethod_INVOKE>

    = other [ ^self class == other class and: [_serial = other _serial] ]
    hash [ ^_serial ]
    printOn: stream [ stream print: _methodClass; nextPutAll: '>>'; nextPutAll: _selector ]
    storeOn: stream [ stream print: _methodClass; nextPutAll: ' >> '; print: _selector ]

    class _of: aClass selector: selector [ ^(self _currentIn: aClass selector: selector) ifNotNil: [:it | it _keep] ]
    class _currentIn: aClass selector: selector [
        "Not kept, so that compiling again and again takes no memory."
        ^(self _serialIn: aClass selector: selector)
            ifNotNil: [:serial | self basicNew _class: aClass selector: selector asSymbol serial: serial]
    ]
    class _serialIn: aClass selector: selector <primitive:#CompiledMethod_SERIAL> [ ^nil ]
    _class: aClass selector: selector serial: serial [ _methodClass := aClass. _selector := selector. _serial := serial ]
    _serial [ ^_serial ]
    _keep <primitive:#CompiledMethod_KEEP>
    _source <primitive:#CompiledMethod_SOURCE>
    _variables <primitive:#CompiledMethod_VARIABLES>
    _references <primitive:#CompiledMethod_REFERENCES>
    _copyTo: aClass selector: selector <primitive:#CompiledMethod_COPY_TO>
    _references: list include: field [
        | name |
        name := field isInteger ifTrue: [_methodClass allInstVarNames at: field] ifFalse: [field asSymbol].
        ^(self _references at: list) anySatisfy: [:each | (_methodClass _shownField: each) == name]
    ]
    _pragmas [
        | source |
        source := self _source.
        ((source at: 5) and: [source first includes: $<]) ifFalse: [^#()].
        ^(Directive text: source first file: (source at: 2) line: (source at: 3))
            pragmasFor: _methodClass _instanceSide
            path: (ClassInfo searchPathOf: _methodClass)
            pooled: (ClassInfo pooledNamesFor: _methodClass)
    ]
]
