"Loads packages. Their classes are part of stvm, and loading one makes them globals."
class PackageLoader [
    "Loads a package, or several, unless that has been done."
    class fileInPackage: name [ self fileInPackages: {name} ]
    class fileInPackages: names [
        names do: [:name | (self canLoad: name) ifFalse: [^self _refuse: name asString]].
        names do: [:name | (Smalltalk hasFeatures: name) ifFalse: [self _load: name asString]]
    ]

    "Whether stvm has a package."
    class canLoad: name [ ^(self _classesOf: name asString) notNil ]
    class isLoadable: name [ ^self canLoad: name ]

    class _load: name [
        Loader isScript ifFalse: [Transcript showCr: 'Loading package ', name].
        Smalltalk addFeature: name.
        (self _classesOf: name) value do: [:each |
            Smalltalk at: each name put: each.
            (each respondsTo: #_install) ifTrue: [each _install]]
    ]
    class _classesOf: name [
        "A block, so that asking compiles none of them."
        name = 'SUnit' ifTrue: [^[{TestCase. TestSuite. TestResult. TestResource. TestFailure. ResumableTestFailure.
            SUnitNameResolver. TestLogPolicy. TestVerboseLog. TestCondensedLog. TestFailureLog}]].
        name = 'Complex' ifTrue: [^[{Complex}]].
        name = 'Digest' ifTrue: [^[{MessageDigest. MD5. SHA1}]].
        ^(#('Kernel' 'Regex' 'Iconv') includes: name) ifTrue: [[#()]]
    ]
    class _refuse: name [ ^PackageNotAvailable signal: name reason: 'package not supported by stvm' ]
]
