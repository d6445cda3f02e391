"Sets and dictionaries follow a program that changes how the library's objects compare."
String extend [
    = other [ ^other isString and: [self size = other size] ]
    hash [ ^self size ]
]
(Set withAll: #('one' 'two' 'three')) size printNl
