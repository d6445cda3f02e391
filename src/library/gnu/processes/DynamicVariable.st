"Each subclass is a variable that has a value, in one process, for as long as a block runs."
class DynamicVariable [
    class use: object during: block [ ^(ProcessVariable key: self) use: object during: block ]

    "The innermost value."
    class value [ ^self valueIfAbsent: [nil] ]
    class valueIfAbsent: absent [ ^(ProcessVariable key: self) value ifNil: absent ]
]
