"A ^ in a block leaves every method between the block and its home, and then the home."
class Relay [
    near [ self last: [^'near']. 'not reached' print ]
    far [ self middle: [thisContext stack print. ^'far']. 'not reached' print ]
    middle: errand [ self last: errand. 'not reached' print ]
    last: errand [ errand value. 'not reached' print ]
]
{1. Relay new near. 2. Relay new far. 3} print
