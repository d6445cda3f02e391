class T [ size [ ^0 ] ]
T size
