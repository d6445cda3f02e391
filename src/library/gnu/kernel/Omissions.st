"Private: the messages of gst's that stvm leaves out, so that sending one says why it fails."
class Omissions [
    "What a receiver's lacking a selector is a case of, or nil."
    class subjectOf: selector for: receiver [
        self table do: [:row |
            (((row at: 3) identityIncludes: selector) and: [self is: receiver a: (row at: 2)]) ifTrue: [^row first]].
        ^nil
    ]
    class is: receiver a: name [
        | kind |
        kind := Smalltalk at: name ifAbsent: [^false].
        ^receiver == kind or: [receiver isKindOf: kind]
    ]

    class table [
        ^#(('Ephemerons' Object (makeEphemeron))
            ('Addresses of objects' Object (asObject asObjectNoFail nextValidOop nextInstance))
            ('Addresses of objects' ObjectMemory (addressOf: addressOfOOP:))
            ('Statistics of memory' ObjectMemory (current bigObjectThreshold growThresholdPercent smoothingFactor spaceGrowRate))
            ('File-outs' Behavior (fileOut: fileOutOn: fileOutDeclarationOn: fileOutCategory:to:
                fileOutCategory:toStream: fileOutSelector:to: fileOutSelector:toStream:))
            ('Parse trees' Behavior (parseTreeFor: parserClass compilerClass decompile: decompilerClass))
            ('Parse trees' CompiledMethod (methodParseNode))
            ('Bytecodes' CompiledMethod (bytecodeAt: numBytecodes allBlocksDo: stackDepth))
            ('Bytecodes' SystemDictionary (byteCodeCounter rawProfile: debug))
            ('Changes of categories' Behavior (classify:under: removeCategory:))
            ('Handlers of pragmas' Behavior (registerHandler:forPragma: pragmaHandlerFor:))
            ('Calls to C' Behavior (defineCFunc:withSelectorArgs:returning:args: defineAsyncCFunc:withSelectorArgs:args:))
            ('Messages that look inside a block' BlockClosure (block method receiver outerContext numTemps hasMethodReturn))
            ('Messages that change a context' ContextPart (continue: copyStack parentContext: ip: sp: push:))
            ('Autoloaded classes' FilePath (autoload)))
    ]
]
