"An operation on numbers has no result."
class ArithmeticError : Error [
    "True: the value becomes the operation's result."
    isResumable [ ^true ]
]
