"A sequence of any objects, as `{1. 2}` or the read-only `#(1 2)`."
class Array : ArrayedCollection [
    "An Array of nils: so many, or ten. Only `new` sends `initialize`."
    class new: size <primitive:#Array_Class_NEW>
    class basicNew: size <primitive:#Array_Class_NEW>
    class new [ ^(self new: 10) initialize ]

    "Indexing. `at:put:` answers the value."
    size <primitive:#Array_SIZE>
    at: index <primitive:#Array_AT>
    at: index put: object <primitive:#Array_AT_PUT>

    do: block [ 1 to: self size do: [:index | block value: (self at: index)] ]
    isArray [ ^true ]

    _likeCollected: values [
        ^self class == Array ifTrue: [values asArray] ifFalse: [self _like: values]
    ]
    _forManySearches [ ^BulkSearch in: self ]
    _differences: other <primitive:#Array_DIFFERENCES>
]
