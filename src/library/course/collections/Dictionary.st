Dictionary extend [
    _printedDo: block [ self associationsDo: block ]
]
