"The class of `nil`."
class UndefinedObject [
    "Tests for nil."
    isNil [ ^true ]
    notNil [ ^false ]
    ifNil: absent [ ^absent value ]
    ifNotNil: present [ ]
    ifNil: absent ifNotNil: present [ ^absent value ]
    ifNotNil: present ifNil: absent [ ^absent value ]
    isEmptyOrNil [ ^true ]
]
