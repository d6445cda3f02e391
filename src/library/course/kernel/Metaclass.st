"The class of a class's class, which holds the class-side methods."
class Metaclass : Class [
    "True."
    isMeta [ ^true ]
]
