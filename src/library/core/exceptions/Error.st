"A failure. Every run-time error is one."
class Error : Exception [
    "False: there is no sensible way to go on."
    isResumable [ ^false ]
]
